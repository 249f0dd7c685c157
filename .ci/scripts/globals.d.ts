// The libraries that the pages load as plain scripts.
import "codemirror";
import "codemirror/addon/hint/show-hint";
import "codemirror/addon/mode/simple";
import "codemirror/addon/runmode/runmode";

declare global {
  const echarts: typeof import("echarts");
}
