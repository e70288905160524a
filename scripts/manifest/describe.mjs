import { readSharedDocs } from './tables.mjs';

const sharedDocs = readSharedDocs();

/** What the platform and Lit call, and no user does. */
const LIFECYCLE =
  /^((dis)?connected|adopted|attributeChanged|form[A-Z]\w+)Callback$|^(styles|formAssociated|shadowRootOptions)$/;

/** The docs of a class and of all that it extends, nearest first. */
function lineageOf(type, docs) {
  const lineage = [];
  for (let next = type; next; next = Object.getPrototypeOf(next)) {
    if (docs.has(next.name)) lineage.push(docs.get(next.name));
  }
  return lineage;
}

/** One of each name, with what the nearest class says filled out from those further up. */
function inherited(lineage, list) {
  const merged = new Map();
  for (const item of lineage.flatMap((doc) => doc[list] ?? [])) {
    if (item.name !== undefined && !item.inheritedFrom)
      merged.set(item.name, { ...item, ...merged.get(item.name) });
  }
  return [...merged.values()];
}

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !LIFECYCLE.test(name) && !name.startsWith('#');

function describeAttribute({ property, attribute, valueType, default: initial }, member) {
  const type = valueType.choices?.map((word) => `'${word}'`).join(' | ') ?? valueType.kind;
  const common = { description: member?.description, default: JSON.stringify(initial) };
  return {
    field: {
      kind: 'field',
      name: property,
      type: member?.type,
      ...common,
      attribute: attribute || undefined,
    },
    attribute: attribute && {
      name: attribute,
      fieldName: property,
      type: { text: type },
      ...common,
    },
  };
}

/** A tag's entry in the manifest: the attributes that its class really has, and its JSDoc. */
export function describeElement({ tag, type, attributes, tableDocs }, docs) {
  const lineage = [tableDocs.get(type) ?? [], lineageOf(type, docs)].flat();
  const members = new Map(
    inherited(lineage, 'members')
      .filter(isPublic)
      // A field's initializer is source code, and no default to show.
      .map((member) => [member.name, { ...member, default: undefined }]),
  );
  const described = attributes.map((declaration) =>
    describeAttribute(
      declaration,
      tableDocs.get(declaration.valueType) ??
        members.get(declaration.property) ??
        sharedDocs.get(declaration.property),
    ),
  );
  for (const { field } of described) members.set(field.name, field);

  const declaration = {
    kind: 'class',
    name: type.name,
    tagName: tag,
    customElement: true,
    description: lineage[0].description,
    attributes: described.map(({ attribute }) => attribute).filter(Boolean),
    members: [...members.values()],
  };
  for (const list of ['events', 'slots', 'cssParts', 'cssProperties']) {
    declaration[list] = inherited(lineage, list).filter(({ description }) => description);
  }
  return { path: lineage[0].path.replace(/^src(.*)\.ts$/, 'dist$1.js'), declaration };
}
