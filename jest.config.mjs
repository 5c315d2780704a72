export default {
  roots: ['<rootDir>/src'],
  testRegex: '\\.spec\\.tsx?$',
  transform: {
    '\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022' } }]
  },
  // JupyterLab's packages are published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!@jupyterlab/|@jupyter/)']
};
