import { CREATED, type Example } from './examples';
import { UPLOADED } from './sampleRow';

/** `api` is the API's address. The code needs nothing installed but the language itself. */
interface Language {
  /** Where the code goes. */
  place: string;
  setUp: (api: string) => string;
  write: (example: Example) => string;
}

interface Spelling {
  file: string;
  constants?: Record<string, string>;
  key?: (quoted: string) => string;
}

function literal(value: unknown, spelling: Spelling, indent = ''): string {
  if (value === UPLOADED) return spelling.file;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return spelling.constants?.[String(value)] ?? String(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, spelling, indent)).join(', ')}]`;
  const members = Object.entries(value).map(([name, member]) => {
    const key = JSON.stringify(name);
    return `\n${indent}  ${spelling.key?.(key) ?? key}: ${literal(member, spelling, `${indent}  `)}`;
  });
  return `{${members.join(',')}\n${indent}}`;
}

/** JSON never has a bare NUL, so it can mark a place until the text is quoted. */
const MARK = '\0';

const curl: Language = {
  place: 'a shell',
  setUp: (api) => `API='${api}'\nAUTH="Authorization: Token $ROWHOUSE_TOKEN"`,
  write({ method, path, body, gives }) {
    const json = body && literal(body, { file: `"${MARK}"` }, '  ');
    const command = [
      `curl -sS --fail-with-body -X ${method} -H "$AUTH"`,
      // A shell at a terminal expands "!" even in double quotes.
      `"$API${path.replaceAll('!', '%21').replace(CREATED, () => `\${ROW:?}`)}"`,
      ...(json
        ? [
            "-H 'Content-Type: application/json'",
            `-d '${json.replaceAll("'", "'\\''").replaceAll(MARK, () => `'"$FILE"'`)}'`,
          ]
        : []),
    ].join(' \\\n  ');
    const keep = (request: string, name: string, pattern: string) =>
      `ANSWER=$(${request})\nprintf '%s\\n' "$ANSWER"\n${name}=$(printf '%s' "$ANSWER" | sed -n 's/${pattern}.*/\\1/p')`;
    if (gives === 'file')
      return keep(`echo Hello | ${command} \\\n  -F 'file=@-;filename=example.txt'`, 'FILE', '.*"name":"\\([^"]*\\)"');
    return gives === 'row' ? keep(command, 'ROW', '^{"id":\\([0-9]*\\)') : command;
  },
};

const javaScript: Language = {
  place: 'Node.js, or a file that ends in .mjs',
  setUp: (api) => `async function call(method, path, body) {
  const headers = { Authorization: "Token " + process.env.ROWHOUSE_TOKEN };
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  const response = await fetch(${JSON.stringify(api)} + path, { method, headers, body });
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? null : response.json();
}`,
  write({ method, path, body, gives }) {
    // In an object's literal, a plain "__proto__" sets the prototype.
    const key = (quoted: string) => (quoted === '"__proto__"' ? `[${quoted}]` : quoted);
    const address = path.includes(CREATED) ? `\`${path.replace(CREATED, () => `\${row.id}`)}\`` : `"${path}"`;
    const sent = gives === 'file' ? ', form' : body ? `, ${literal(body, { file: 'file.name', key })}` : '';
    const call = `await call("${method}", ${address}${sent})`;
    const form = 'const form = new FormData();\nform.set("file", new Blob(["Hello"]), "example.txt");\n';
    return gives
      ? `${gives === 'file' ? form : ''}const ${gives} = ${call};\nconsole.log(${gives});`
      : `console.log(${call});`;
  },
};

const PYTHON_FORM = String.raw`form = (b"--part\r\n"
        b'Content-Disposition: form-data; name="file"; filename="example.txt"\r\n'
        b"\r\nHello\r\n--part--\r\n")
`;

const python: Language = {
  place: 'Python 3',
  setUp: (api) => `import json, os, urllib.error, urllib.request

def call(method, path, body=None, content_type="application/json"):
    headers = {"Authorization": "Token " + os.environ["ROWHOUSE_TOKEN"], "Content-Type": content_type}
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    request = urllib.request.Request(${JSON.stringify(api)} + path, data, headers, method=method)
    try:
        with urllib.request.urlopen(request) as response:
            return json.loads(response.read() or "null")
    except urllib.error.HTTPError as error:
        raise RuntimeError(error.read().decode()) from None

`,
  write({ method, path, body, gives }) {
    const spelling = { file: 'file["name"]', constants: { true: 'True', false: 'False', null: 'None' } };
    const address = path.includes(CREATED) ? `f"${path.replace(CREATED, "{row['id']}")}"` : `"${path}"`;
    const sent =
      gives === 'file' ? ', form, "multipart/form-data; boundary=part"' : body ? `, ${literal(body, spelling)}` : '';
    const call = `call("${method}", ${address}${sent})`;
    return gives ? `${gives === 'file' ? PYTHON_FORM : ''}${gives} = ${call}\nprint(${gives})` : `print(${call})`;
  },
};

export const LANGUAGES = { curl, JavaScript: javaScript, Python: python };
