// What the server's /page routes send. A Markup is HTML, SVG or MathML that only typeset.js may turn into nodes.

type Markup = string;
type Json = null | boolean | number | string | Json[] | JsonObject;

interface JsonObject {
  [key: string]: Json;
}

type Child = Node | string | false | null | undefined | Child[];
type Verdict = 'pass' | 'fail' | 'out-of-scope';

interface Problem {
  code: string;
  file: string;
  line: number;
  field: string;
  cause: string;
  mend: string;
}

interface RuleSet {
  id: string;
  name: string;
  title: string;
  revision: string;
  sha256: string;
  status: string;
  successor: string | null;
  shipped: boolean;
  extends: RuleSet | null;
}

interface ServerState {
  version: string;
  tool: string;
  ruleSets: RuleSet[];
  refused: string[];
  findings: string[];
}

interface ProductKey {
  name: string;
  mustBeChosen: boolean;
}

type Variant = Record<string, string | null>;

interface Product {
  name: string;
  eta: string;
  suits: string[];
  keys: ProductKey[];
  variants: Variant[];
  data: JsonObject;
}

interface StartingPoints {
  examples: JsonObject[];
  starters: JsonObject[];
  products: Product[];
}

interface Field {
  path: string;
  label: string;
  kind: 'number' | 'boolean' | 'choice' | 'text' | 'list';
  member?: string | null;
  symbol?: Markup | null;
  unit?: string;
  choices?: string[] | null;
  word?: string | null;
  default?: Json;
  required?: boolean;
  help?: string;
}

interface FormItem {
  fields: Field[];
  table?: string | null;
  noun?: string | null;
}

interface FormGroup {
  title: string;
  items: FormItem[];
}

interface Link {
  key: string;
  ruleSet: string;
  label: string;
}

interface FormLayout {
  name: string;
  project: Field[];
  links: Link[];
  takesProduct: boolean;
  sections: { title: string; groups: FormGroup[] }[];
}

interface FieldState {
  path: string;
  needed: boolean;
  value: string | null;
  origin: 'product' | 'default' | null;
}

interface Heading {
  verdict: Verdict;
  percent: string | null;
  derived: string | null;
  governing: { title: string; clause: string; load: string | null } | null;
  broken: { text: string; clause: string } | null;
}

interface Check {
  title: string;
  clause: string;
  status: 'pass' | 'fail' | 'not-required' | 'not-computed';
  reason: string | null;
  action: string | null;
  resistance: string | null;
  percent: string | null;
  share: number;
}

interface CheckRow {
  key: string;
  load: string | null;
  traceable: boolean;
  chosen: boolean;
  check: Check;
}

interface Message {
  kind: 'out-of-scope' | 'fail' | 'warning' | 'note' | 'duty';
  title: string | null;
  clause: string;
  text: string;
  step: string | null;
  under: number | null;
}

interface Step {
  id: string;
  rule: string;
  role: string;
  title: string;
  clause: string;
  equation: string | null;
  symbol: Markup | null;
  value: string;
  work: Markup | null;
  remarks: string[];
  origin: string | null;
  field: string | null;
  reading: string | null;
  overlay: string | null;
  uses: string[];
  conditions: string[];
}

interface Trace {
  root: string;
  load: string | null;
  steps: Step[];
}

interface Figure {
  name: string;
  svg: Markup;
  caption: Markup;
}

interface Forces {
  load: string;
  under: number;
  columns: { name: string; unit: string }[];
  rows: { step: string; value: string }[][];
}

interface Result {
  heading: Heading;
  loads: { name: string; verdict: Verdict; percent: string }[];
  load: number | null;
  checks: CheckRow[];
  results: { step: string; title: string; clause: string; symbol: Markup; value: string; chosen: boolean }[];
  messages: Message[];
  figures: Figure[];
  forces: Forces | null;
  trace: Trace | null;
}

interface Evaluation {
  problems: Problem[];
  fields: FieldState[];
  result: Result | null;
}

/** What is drawn and traced: a check by its key, or a step under the load at a position. */
interface Subject {
  check?: string;
  step?: string;
  under?: number | null;
}

interface ComparedCell {
  clause: string;
  text: string;
  fails: boolean;
}

interface Comparison {
  sides: { ruleSet: RuleSet; heading: Heading | null; problems: Problem[] }[];
  differs: boolean;
  rows: { title: string; differs: boolean; cells: ComparedCell[]; causes: number[] }[];
  causes: { title: string; scope: string | null; load: string | null; isDecisive: boolean; steps: (Step | null)[] }[];
}

interface Candidate {
  product: number;
  variant: Variant;
  holds: boolean;
  exclusion: string | null;
  heading: Heading | null;
}

interface Sizing {
  warnings: string[];
  candidates: Candidate[];
}

interface Rule {
  id: string;
  kind: string;
  title: string;
  context: string | null;
  clause: string;
  equation: string | null;
  unit: string;
  place: string;
  statements: Markup[];
  readings: string[];
}

interface Clause {
  clause: string;
  title: string | null;
  rules: Rule[];
}

interface PastedLoads {
  loads: JsonObject[];
  notes: string[];
}
