packages:
  - packages/*
  - tooling/*
  - examples
engineStrict: true
updateNotifier: false
# esbuild and msgpackr-extract work without their install scripts.
# talib is here for its C source, which the benchmark compiles on demand.
allowBuilds:
  esbuild: false
  msgpackr-extract: false
  talib: false
