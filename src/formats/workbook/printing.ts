import type { Feature } from "write-excel-file/universal";

const FOOTER =
  "<headerFooter><oddFooter>&amp;L&amp;F: &amp;A&amp;R&amp;P of &amp;N</oddFooter></headerFooter>";

/** A sheet is printed one page wide, with its name at the foot, and a table has its headings on every page. */
export const PRINTING: Feature<Blob> = {
  files: {
    transform: {
      "xl/worksheets/sheet{id}.xml": {
        transform: (xml) =>
          xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace(/<pageSetup[^>]*\/>/, (setup) => setup + FOOTER),
        transformElementAttributes: (tag, attributes) =>
          tag === "pageSetup" ? { ...attributes, fitToWidth: 1, fitToHeight: 0 } : attributes,
      },
      "xl/workbook.xml": {
        transform(xml, sheets) {
          const titles = sheets.map(({ sheet, stickyRowsCount }, at) =>
            stickyRowsCount
              ? `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${sheet}'!$1:$${stickyRowsCount}</definedName>`
              : "",
          );
          return xml.replace(
            "<definedNames/>",
            () => `<definedNames>${titles.join("")}</definedNames>`,
          );
        },
      },
    },
  },
};
