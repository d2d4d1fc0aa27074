export * from '@windrow/bars';
