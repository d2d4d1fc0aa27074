/** A name or a symbol as it stands in a message. */
export const quote = (value: unknown): string => JSON.stringify(String(value).slice(0, 40));

export const placeOf = (name: string, index?: number): string => (index === undefined ? name : `${name}[${index}]`);
