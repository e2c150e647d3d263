// Stands in for lit-html/is-server.js, so that lit's server renderer agrees to run in Storybook's frame.
export const isServer = true;
