export * from '@windrow/indicator-set';
