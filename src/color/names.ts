/** The named colors of CSS Color 4 §6.1. */
import { wordTable } from './word-table.js';

// Two lists that match row for row, which compresses a tenth better than pairs.
const names =
  'aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue ' +
  'blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk ' +
  'crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta ' +
  'darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue ' +
  'darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick ' +
  'floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow ' +
  'honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon ' +
  'lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightpink ' +
  'lightsalmon lightseagreen lightskyblue lightslategray lightsteelblue lightyellow lime ' +
  'limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple ' +
  'mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred ' +
  'midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange ' +
  'orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff ' +
  'peru pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon ' +
  'sandybrown seagreen seashell sienna silver skyblue slateblue slategray snow springgreen ' +
  'steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen';
const digits =
  'f0f8fffaebd700ffff7fffd4f0fffff5f5dcffe4c4000000ffebcd0000ff' +
  '8a2be2a52a2adeb8875f9ea07fff00d2691eff7f506495edfff8dc' +
  'dc143c00ffff00008b008b8bb8860ba9a9a9006400bdb76b8b008b' +
  '556b2fff8c009932cc8b0000e9967a8fbc8f483d8b' +
  '2f4f4f00ced19400d3ff149300bfff6969691e90ffb22222' +
  'fffaf0228b22ff00ffdcdcdcf8f8ffffd700daa520808080008000adff2f' +
  'f0fff0ff69b4cd5c5c4b0082fffff0f0e68ce6e6fafff0f57cfc00fffacd' +
  'add8e6f08080e0fffffafad2d3d3d390ee90ffb6c1' +
  'ffa07a20b2aa87cefa778899b0c4deffffe000ff00' +
  '32cd32faf0e6ff00ff80000066cdaa0000cdba55d39370db' +
  '3cb3717b68ee00fa9a48d1ccc71585' +
  '191970f5fffaffe4e1ffe4b5ffdead000080fdf5e68080006b8e23ffa500' +
  'ff4500da70d6eee8aa98fb98afeeeedb7093ffefd5ffdab9' +
  'cd853fffc0cbdda0ddb0e0e6800080663399ff0000bc8f8f4169e18b4513fa8072' +
  'f4a4602e8b57fff5eea0522dc0c0c087ceeb6a5acd708090fffafa00ff7f' +
  '4682b4d2b48c008080d8bfd8ff634740e0d0ee82eef5deb3fffffff5f5f5ffff009acd32';

const values: Record<string, number> = { transparent: 0 };
names.split(' ').forEach((name, i) => {
  values[name] = values[name.replace('gray', 'grey')] = +`0x1${digits.slice(i * 6, i * 6 + 6)}`;
});

/** A named color as 0xARRGGBB, where alpha is 0 or 1. */
export const namedColor = wordTable(values);

/** Every color name that needs no context. */
export const colorNames = /* @__PURE__ */ Object.keys(values);
