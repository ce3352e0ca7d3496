/** Runs a script's work, and ends a failure with its message alone. */
function run(work) {
  work().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}

module.exports = { run };
