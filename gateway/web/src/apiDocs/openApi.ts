interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  items?: Schema;
  properties?: Record<string, Schema>;
  anyOf?: Schema[];
}

interface Body {
  description?: string;
  content?: Record<string, { schema?: Schema }>;
}

export interface ApiOperation {
  summary?: string;
  description?: string;
  tags?: string[];
  parameters?: { name: string; in: string; description?: string; schema?: Schema }[];
  requestBody?: Body;
  responses?: Record<string, Body>;
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, ApiOperation>>;
  components: { schemas: Record<string, Schema> };
}

const DEEPEST = 6;

/** A schema as JSON of the same shape, with the names of types in place of values. */
export function sketchOf(schema: Schema | undefined, document: OpenApiDocument, depth = 0): unknown {
  if (!schema || depth > DEEPEST) return 'any';
  const inner = (part: Schema | undefined) => sketchOf(part, document, depth + 1);
  if (schema.$ref) return inner(document.components.schemas[schema.$ref.split('/').at(-1) ?? '']);
  if (schema.anyOf) return inner(schema.anyOf[0]);
  if (schema.enum) return schema.enum.join(' | ');
  if (schema.items) return [inner(schema.items)];
  if (schema.properties)
    return Object.fromEntries(Object.entries(schema.properties).map(([name, part]) => [name, inner(part)]));
  return [schema.type ?? 'any'].flat().join(' | ');
}

export function bodySketch(body: Body | undefined, document: OpenApiDocument): string | undefined {
  const [content] = Object.values(body?.content ?? {});
  return content && JSON.stringify(sketchOf(content.schema, document), null, 2);
}
