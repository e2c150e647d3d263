export type { GatewayOptions } from './gateway-options.js';
export { gateway } from './gateway.js';
export { inspect } from './inspect/inspect.js';
export { defineResource, type Resource } from './resources/define-resource.js';
export type { PageCall, ResourceOptions } from './resources/resource-options.js';
