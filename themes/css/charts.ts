export const charts = /* css */ `
`;
