type Load = () => Promise<unknown>;

/** The tags that a page on the one script tag fetches only if it uses them, and how. */
export type LateTags = ReadonlyMap<string, Load>;

/** Each key of `groups` names, with spaces between, the tags that its import defines. */
export const lateTags = (prefix: string, groups: Record<string, Load>): LateTags =>
  new Map(
    Object.entries(groups).flatMap(([names, load]) =>
      names.split(' ').map((name) => [prefix + name, load] as const),
    ),
  );
