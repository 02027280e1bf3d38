/**
 * Takes the place of react-style-singleton in the build. Radix's dialogs and menus use it to add a
 * <style> element, which our Content-Security-Policy forbids; a constructed sheet is allowed.
 */
import { useEffect, type FunctionComponent } from "react";

export function styleSingleton(): FunctionComponent<{ readonly styles: string }> {
  return function Sheet({ styles }) {
    useEffect(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
      return () => {
        document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
      };
    }, [styles]);
    return null;
  };
}
