export * from '@windrow/files';
