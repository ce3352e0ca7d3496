import { Excel } from "./excel";

/** One preview for all the tests of a file. A test fails on any error in the page, or any request to another site. */
export function useExcel(): Excel {
  const excel = new Excel();
  beforeAll(() => excel.start());
  afterEach(() => expect(excel.session.problems.splice(0)).toEqual([]));
  afterAll(() => excel.session?.close());
  return excel;
}
