import { makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import { useLayout } from "../components/layout";
import type { OnSelect } from "../components/selection";
import { TableView } from "../components/table-view";
import type { Picture } from "./pictures";

const useStyles = makeStyles({
  canvas: {
    minHeight: "100px",
    fontSize: "11px",
    "--plot-accent": tokens.colorBrandForeground1,
    "--plot-paper": tokens.colorNeutralBackground1,
    "@media (forced-colors: active)": { "--plot-accent": "Highlight", "--plot-paper": "Canvas" },
    "& svg": { display: "block", overflow: "visible" },
  },
});

// A plot in a wide pane gains nothing from being larger.
const WIDEST = 480;

/** A picture, the same in words, and its numbers on request. */
export function PictureView({ picture, onSelect }: { picture: Picture; onSelect: OnSelect }) {
  const styles = useStyles();
  const layout = useLayout();
  const { title, caption, table, note, zooms } = picture;
  const [zoomed, setZoomed] = useState(false);
  const [numbers, setNumbers] = useState(false);
  const { canvas, failed } = useDrawing(picture, zoomed);
  return (
    <div className={layout.stack}>
      <div ref={canvas} role="img" aria-label={`Chart: ${title}`} className={styles.canvas} hidden={failed} />
      {failed && <p className={layout.aside}>The picture could not be loaded. Its numbers are below.</p>}
      <p className={layout.aside}>{caption}</p>
      {!failed && (
        <div className={layout.buttons}>
          {zooms && (
            <ToggleButton size="small" checked={zoomed} onClick={() => setZoomed(!zoomed)}>
              Zoom in
            </ToggleButton>
          )}
          <ToggleButton size="small" checked={numbers} onClick={() => setNumbers(!numbers)}>
            Show the numbers
          </ToggleButton>
        </div>
      )}
      {(numbers || failed) && (
        <>
          <TableView title={title} table={table} onSelect={onSelect} />
          {note && <p className={layout.aside}>{note}</p>}
        </>
      )}
    </div>
  );
}

/** Loads the plotting code, and draws again whenever the pane's width changes. */
function useDrawing({ load }: Picture, zoomed: boolean) {
  const canvas = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.min(WIDEST, Math.floor(entry.contentRect.width))));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    let current = true;
    load()
      .then((draw) => current && canvas.current?.replaceChildren(draw(width, zoomed)))
      .catch(() => current && setFailed(true));
    return () => void (current = false);
  }, [load, width, zoomed]);

  return { canvas, failed };
}
