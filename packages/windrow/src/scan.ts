export * from '@windrow/scan';
