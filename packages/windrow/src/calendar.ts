export * from '@windrow/calendar';
