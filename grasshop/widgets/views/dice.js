// The view of DiceTest. Each step adds one simulated fair die to the histogram.
import { Chart } from "./chart.js";
import { lettering, plural, short, sum } from "./marks.js";
import { player } from "./player.js";

const DICE_LEGEND = [
  ["■ at least as uneven as ours", "blue"],
  ["━ χ² curve", ""],
];

const STATISTICS = [450, 300];
const FACES = [225, 300];

function diceView({ counts, statistic, formula, rolls, statistics, extreme, width, theory }) {
  const expected = sum(counts) / counts.length;
  const tallest = Math.max(...counts, ...rolls.flat());
  const xTicks = counts.map((_, face) => [face, face + 1]);
  const x = [-0.6, counts.length - 0.4];
  const faces = new Chart({
    x,
    y: [0, tallest],
    size: FACES,
    xTicks,
    xLabel: "face",
    yLabel: "rolls",
    wholeY: true,
  });
  const fairLevel = faces.curve(
    x.map((end) => [end, expected]),
    "border dashed",
  );
  const die = (some, classes) => [
    faces.axes,
    some.map((count, face) => faces.bar(face - 0.4, face + 0.4, count, classes)).join(""),
    fairLevel,
  ];
  const reach = width * theory.length;

  function histogram(step) {
    const [lessUneven, asUneven] = [theory.map(() => 0), theory.map(() => 0)];
    for (let trial = 0; trial < step; trial++) {
      const bar = Math.min(theory.length - 1, Math.floor(statistics[trial] / width + 1e-6));
      (extreme[trial] ? asUneven : lessUneven)[bar] += 1 / step;
    }
    const y = [
      0,
      Math.max(1.3 * Math.max(...theory), ...lessUneven.map((share, bar) => share + asUneven[bar])),
    ];
    const chart = new Chart({
      x: [0, reach],
      y,
      size: STATISTICS,
      xLabel: "Pearson's statistic",
      yLabel: "share of the fair dice",
    });
    const stack = (share, bar) => {
      const [from, to] = [(bar + 0.05) * width, (bar + 0.95) * width];
      return (
        chart.bar(from, to, share, "quiet dim") + chart.bar(from, to, asUneven[bar], "blue", share)
      );
    };
    const ours = Math.min(statistic, reach);
    const label = statistic > reach ? "our die →" : "our die";
    const side = ours > 0.8 * reach ? -1 : 1;
    return [
      chart.axes,
      lessUneven.map(stack).join(""),
      chart.curve(
        theory.map((share, bar) => [(bar + 0.5) * width, share]),
        "ink",
      ) +
        chart.curve(
          y.map((end) => [ours, end]),
          "orange thick",
        ) +
        lettering(
          chart.x(ours) + 7 * side,
          50,
          label,
          `orange strong ${side > 0 ? "start" : "end"}`,
          0,
          15,
        ),
    ];
  }

  function draw(step) {
    const asUneven = sum(extreme.slice(0, step));
    return {
      panels: [
        { name: "ours", title: "Our die", size: FACES, layers: die(counts, "orange") },
        {
          name: "fair",
          title: step ? `Fair die ${step}` : "A fair die",
          size: FACES,
          layers: die(rolls[step - 1] ?? [], extreme[step - 1] ? "blue" : "quiet dim"),
        },
        {
          name: "statistics",
          title: "All the fair dice so far",
          size: STATISTICS,
          legend: DICE_LEGEND,
          layers: histogram(step),
        },
      ],
      stats: {
        "our statistic": short(statistic),
        "this fair die's": step ? short(statistics[step - 1]) : "–",
        "p by simulation": short((asUneven + 1) / (step + 1)),
        "p by formula": short(formula),
      },
      caption: `Each die is rolled ${plural(sum(counts), "time")}. So far ${asUneven} of ${step} fair dice are at least as uneven.`,
    };
  }
  return { last: rolls.length, speed: 10, columns: "1fr 1fr 2fr", draw };
}

export default player(diceView);
