export default {
  roots: ['<rootDir>/src'],
  testRegex: '\\.spec\\.tsx?$',
  // No test measures time, so this only ends one that hangs. Jest's own five seconds
  // are too few for the tests of limits on a busy machine.
  testTimeout: 120_000,
  transform: {
    '\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022' } }]
  },
  // JupyterLab's packages are published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!@jupyterlab/|@jupyter/)']
};
