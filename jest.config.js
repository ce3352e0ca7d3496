const common = {
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          module: "CommonJS",
          moduleResolution: "Node10",
          target: "ES2022",
          jsx: "react-jsx",
          esModuleInterop: true,
          isolatedModules: true,
        },
      },
    ],
  },
  roots: ["<rootDir>/test"],
  setupFiles: ["<rootDir>/test/support/seed.ts"],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    { ...common, displayName: "unit", testMatch: ["**/*.test.ts"], testPathIgnorePatterns: ["/test/browser/"] },
    {
      ...common,
      displayName: "browser",
      testMatch: ["**/test/browser/**/*.test.ts"],
      globalSetup: "<rootDir>/test/browser/support/build.js",
    },
  ],
};
