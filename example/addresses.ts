export const stateUrl = (state: string): string => `/state?name=${encodeURIComponent(state)}`;
export const airportUrl = (airport: string): string => `/airport?name=${encodeURIComponent(airport)}`;
export const reportUrl = (id: number): string => `/reports/${id}`;
export const photoUrl = (noteId: number): string => `/photos/${noteId}`;

/** The number in a path such as `/7`, or else one that no record has. */
export const idIn = (pathInfo: string): number => Number(/^\/(\d{1,9})$/.exec(pathInfo)?.[1] ?? 0);
