export const HELP = `LFP Solver finds the plan with the best ratio under linear constraints.

Usage
  lfp solve FILE       Solve the model in an .xlsx, .xlsm, .csv, .tsv, .txt or .json file
  lfp template [NAME]  Write a ready-made model as a workbook, or list them
  lfp export FILE      Write a model's linear analogue as an LP or MPS file

Options of solve
  --sheet NAME          The sheet whose model to take
  --swap                Turn the ratio of a detected model upside down
  --method NAME         auto, charnes-cooper or dinkelbach. Without it, the one saved in the workbook, or auto.
  --time-limit SECONDS  Stop then, with the best plan so far. So does Ctrl+C.
  --explain             Say why this plan is best, or why there is none
  --json                Print the result as JSON
  --out FILE            Save the solved workbook (.xlsx, .xlsm), the report (.csv, .tsv) or the result (.json)
  --replace-formulas    Let --out write the answer over formulas in the output cells

Options of template
  --out FILE            Where to write it, if not to NAME.xlsx
  --size 5x8            The number of sources and destinations, for transport

Options of export
  --out FILE            An .lp or .mps file. Without it, LP text is printed.
  --sheet NAME, --swap  As for solve

Examples
  lfp template transport
  lfp solve transport.xlsx
  lfp solve transport.xlsx --explain --out solved.xlsx
  lfp solve transport.xlsx --method dinkelbach --time-limit 30 --json
  lfp export transport.xlsx --out transport.mps

The exit code is 0 for an optimum, 1 for any other result, and 2 for bad input.
lfp --version prints the version.`;
