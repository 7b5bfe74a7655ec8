import js from '@eslint/js';
import globals from 'globals';

const MARKUP = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default [
    js.configs.recommended,
    {
        languageOptions: {
            globals: { ...globals.browser, L: 'readonly', uPlot: 'readonly' },
        },
        rules: {
            'curly': 'error',
            'eqeqeq': ['error', 'smart'],
            'max-len': ['error', 120],
            'max-lines': ['error', 400],
            'no-eval': 'error',
            'no-var': 'error',
            'prefer-const': 'error',
            'no-restricted-properties': ['error',
                ...MARKUP.map(property => ({ property, message: 'Ids and names must stay text.' }))],
        },
    },
    {
        // A report inlines its scripts into one page, where they share a scope.
        files: ['**/report/*.js'],
        languageOptions: { sourceType: 'script' },
    },
];
