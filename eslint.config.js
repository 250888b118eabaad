import js from '@eslint/js';
import globals from 'globals';

const markupSinks = [
  'innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'createContextualFragment', 'srcdoc', 'write',
].map((property) => ({ property, message: 'Build nodes with dom.js, so that text stays text.' }));

const denseSyntax = [
  {
    selector: ':matches(AssignmentExpression, UpdateExpression):not(ExpressionStatement > *, ForStatement > .update)',
    message: 'Change a variable in a statement of its own.',
  },
  {
    selector: 'AssignmentExpression > :matches(ArrayPattern, ObjectPattern).left',
    message: 'Assign one variable a line.',
  },
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare one variable a line.',
  },
];

export default [
  { ignores: ['**/bin/', '**/obj/', 'out/', 'artifacts/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: ['error', 'multi-line', 'consistent'],
      eqeqeq: 'error',
      'max-len': ['error', { code: 120 }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': ['error', ...markupSinks],
      'no-restricted-syntax': ['error', ...denseSyntax],
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-shadow': 'error',
      'no-unused-expressions': 'error',
      'no-var': 'error',
      'no-void': 'error',
      'one-var': ['error', 'never'],
      'prefer-const': 'error',
    },
  },
];
