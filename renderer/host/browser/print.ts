import printPage from "./print.html?url";

/** Opens the browser's print dialog, which offers "Save as PDF", on a page of its own. */
export async function printHtml(html: string): Promise<void> {
  const frame = document.createElement("iframe");
  frame.hidden = true;
  frame.src = printPage;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const page = frame.contentWindow;
  if (!page) throw new Error("The browser gave no page to print from.");
  page.document.documentElement.innerHTML = html;
  page.onafterprint = () => setTimeout(() => frame.remove());
  page.print();
}
