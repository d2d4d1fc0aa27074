packages:
  - packages/*
  - tooling/*
  - examples
engineStrict: true
updateNotifier: false
# esbuild runs without its install script. talib is here for its C source, which the benchmark compiles on demand.
allowBuilds:
  esbuild: false
  talib: false
