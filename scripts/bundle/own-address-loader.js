/** Webpack turns `import.meta.url` into the file's path on the machine that builds it, which must not be published. */
module.exports = (source) => source.replaceAll("import.meta.url", "self.location.href");
