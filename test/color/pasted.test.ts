import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, interpret } from '../../src/color/index.js';
import { all, table } from './table.js';

function hex(text) {
  const result = interpret(text);
  return result.ok ? format(result.color, 'hex') : 'refused';
}
const green = (texts) => all('#2a7f3b', texts);
const half = (texts) => all('#2a7f3b80', texts);
const refused = (texts) => all('refused', texts);

table('a label that names the model or the order', hex, [
  ...green([
    'BGR: 59, 127, 42',
    'bgr(59, 127, 42)',
    'BGR: #3B7F2A',
    '59, 127, 42 // BGR',
    'ARGB: FF2A7F3B',
    'ARGB #FF2A7F3B',
    'argb = 0xFF2A7F3B',
    'ARGB: 255, 42, 127, 59',
    'RGBA: 0x2A7F3BFF',
    'sRGB: 42, 127, 59',
    '"rgb": [42, 127, 59]',
    'RGB: 2A7F3B',
    'Hex color: 2A7F3B',
    '2A7F3B (hex)',
    'Hex (ARGB): #FF2A7F3B',
    'BBGGRR: 3B7F2A',
    'AABBGGRR: FF3B7F2A',
  ]),
  ...half(['ABGR: 803B7F2A', 'BGRA: 59, 127, 42, 0.5', 'argb(128, 42, 127, 59)']),
  ...all('#336699', [
    '--brand-hsl: 210 50 40;',
    '"hsl": [210, 50, 40]',
    'brandHsl = (210, 50, 40)',
    'Color (HSL): 210, 50, 40',
    'HEX: 336699',
    'color: 336699',
    'hex: 369',
  ]),
  ...all('#40b1b7', ['oklch(l: 0.7, c: 0.1, h: 200)', 'oklch: { l: 0.7, c: 0.1, h: 200 }']),
]);

table(
  'a label that is not understood is never dropped',
  hex,
  refused([
    'CMYK: 0, 80, 90, 0',
    '"cmyk": [0, 80, 90, 0]',
    'C: 0 M: 80 Y: 90 K: 0',
    '0, 80, 90, 0 /* CMYK */',
    '0, 80, 90, 0',
    'CMY: 0, 80, 90',
    'Pantone: 286',
    'Pantone: Purple',
    'PMS = 2865',
    'RAL: 3020',
    'font-weight: 700;',
    'font-family: Tan',
    '--font-weight: 700;',
    '--layer: 100;',
    '{ z-index: 1000 }',
    'margin: 10 20 30',
    'translate: 10, 20, 30',
    'Order: 123456',
    'primary: 500',
    '2024-12-23',
    'issue: #123',
    'YUV: 76, 84, 255',
    'YCbCr: 76, 84, 255',
    'XYZ: 41, 21, 2',
    'HSL: 2A7F3B',
    'Adobe RGB: 42, 127, 59',
    'Linear RGB: 42, 127, 59',
    'Display P3: #2A7F3B',
    'Radius: 1, Gap: 2, Blur: 3',
    'invert(r: 42, g: 127, b: 59)',
    'Interior.Color = 255',
    'Color (decimal): 123456',
    'Color temperature: 650000',
    'RGB %: 20, 60, 40',
    'GRB: #7F2A3B',
    'DisplayP3: #2A7F3B',
    'Opacity 50%: #2A7F3B',
    'grid-area: red',
    'opacity="0.5" fill="#2A7F3B"',
    '<color>FF3B7F2A</color>',
    'Interior.Color = 123456',
  ]),
);

table(
  'a name beside what is plainly a color',
  hex,
  green([
    'Pantone 7731 C: #2A7F3B',
    '--green-p3: #2a7f3b;',
    'Forest: 2A7F3B',
    'Hunter green: #2a7f3b',
    'Green: 42, 127, 59',
    'Primary: 42, 127, 59',
    'const forest: string = "#2a7f3b";',
    'border-color: rgb(42 127 59);',
  ]),
);

table('Figma', hex, [
  ...half(['2A7F3B 50%', '2A7F3B\n50%', '#2A7F3B · 50%', '#2A7F3B, 50 %', 'Fill: #2A7F3B (50%)']),
  ...green(['2A7F3B 100%', 'background: var(--Green-600, #2A7F3B);']),
  ...half(['2A7F3B\n50\n%', '#2A7F3B / 0.5', 'fill="#2A7F3B" fill-opacity="0.5"']),
  ['000000 20%', '#00000033'],
  ['fill="#2A7F3B" stroke-opacity="0.5"', 'refused'],
  ...refused(['#2A7F3B80 50%', '2A7F3B 150%', '2A7F3B 50']),
]);

table('Android', hex, [
  ...green([
    'android:textColor="#FF2A7F3B"',
    'android:background="#2A7F3B"',
    '<color name="forest">#FF2A7F3B</color>',
    'Color.rgb(42, 127, 59)',
    'Color(red = 42, green = 127, blue = 59)',
    'val Forest = Color(0xFF2A7F3B)',
    'Color(0xFF_2A_7F_3BL)',
    'Color(red = 0x2A, green = 0x7F, blue = 0x3B, alpha = 0xFF)',
    'view.setBackgroundColor(0xFF2A7F3B);',
  ]),
  ...half([
    'app:tint="#802A7F3B"',
    '<item name="colorPrimary">#802A7F3B</item>',
    'Color.parseColor("#802A7F3B")',
    '"#802A7F3B".toColorInt()',
    'Color.argb(128, 42, 127, 59)',
    'Color(42, 127, 59, 128)',
    '<solid android:color="#802A7F3B" />',
    'view.setTextColor(Color.parseColor("#802A7F3B"));',
    'Color(0xFF2A7F3B).copy(alpha = 0.5f)',
  ]),
  ['android:color="#8F00"', '#ff000088'],
  ['Color(0.2f, 0.6f, 0.4f)', '#339966'],
  ['Color.argb(1, 0, 0, 1)', '#00000101'],
  ...all('#ff0000', ['Color.argb(1f, 1f, 0f, 0f)', 'Color.rgb(1f, 0f, 0f)', 'Color(1f, 0f, 0f)']),
  ['Color.hsl(210f, 0.5f, 0.4f)', '#336699'],
  ['android:textColor="@android:color/white"', '#ffffff'],
  ...refused(['Background="#FF2A7F3B"', 'Color.RED', 'Color(1, 0, 0)', 'android:textSize="120"']),
]);

table('Flutter', hex, [
  ...green([
    'Color(0xFF2A7F3B)',
    'color: const Color(0xff2a7f3b),',
    'static const Color forest = Color(0xFF2A7F3B);',
    'Color.fromARGB(255, 42, 127, 59)',
    'Color.fromRGBO(42, 127, 59, 1)',
    'new THREE.Color(0x2a7f3b)',
    'Color.fromARGB(0xFF, 0x2A, 0x7F, 0x3B)',
    'HexColor("#2A7F3B")',
  ]),
  ...half([
    'Color.fromRGBO(42, 127, 59, 0.5)',
    'Color(0xFF2A7F3B).withOpacity(0.5)',
    'color: Color(0xFF2A7F3B).withValues(alpha: .5),',
    'Color(0xFF2A7F3B).withAlpha(128)',
  ]),
  ['Color.from(alpha: 1.0, red: 0.2, green: 0.6, blue: 0.4)', '#339966'],
  ['Color(alpha: 1.0, red: 0.2, green: 0.6, blue: 0.4, colorSpace: ColorSpace.sRGB)', '#339966'],
  ['HSLColor.fromAHSL(1, 210, 0.5, 0.4)', '#336699'],
  ['Colors.white', '#ffffff'],
  ...refused(['Colors.black54', 'Color.FromHsla(0.5, 0.5, 0.4, 1)', 'Color.hsl(210, 50, 40)']),
  ...refused(['Color(0x2A7F3B)', 'Colors.red', 'Color.lerp(1, 2, 3)', 'darkenColor("#2a7f3b")']),
]);

table('Swift and Objective-C', hex, [
  ...all('#339966', [
    'UIColor(red: 0.2, green: 0.6, blue: 0.4, alpha: 1.0)',
    'let mint = Color(red: 0.2, green: 0.6, blue: 0.4)',
    'Color(.sRGB, red: 0.2, green: 0.6, blue: 0.4, opacity: 1)',
    'NSColor(srgbRed: 0.2, green: 0.6, blue: 0.4, alpha: 1)',
    '#colorLiteral(red: 0.2, green: 0.6, blue: 0.4, alpha: 1)',
    'UIColor(red: CGFloat(0.2), green: CGFloat(0.6), blue: CGFloat(0.4), alpha: 1).cgColor',
    '.init(red: 0.2, green: 0.6, blue: 0.4)',
    '.foregroundColor(Color(red: 0.2, green: 0.6, blue: 0.4))',
    'Color(uiColor: UIColor(red: 0.2, green: 0.6, blue: 0.4, alpha: 1))',
    '[UIColor colorWithRed:0.2f green:0.6f blue:0.4f alpha:1.0f];',
  ]),
  ...green([
    'UIColor(red: 42/255, green: 127.0 / 255.0, blue: 59/255, alpha: 1)',
    'Color(hex: "2A7F3B")',
    'UIColor(rgb: 0x2A7F3B)',
    '[UIColor colorWithRed:(42/255.0) green:(127/255.0) blue:(59/255.0) alpha:1]',
  ]),
  ...half(['UIColor(hex: "#2A7F3B", alpha: 0.5)']),
  ['UIColor(red: 1.2, green: 0.6, blue: 0.4, alpha: 1)', '#ff9966'],
  ['UIColor(red: 1, green: 0, blue: 0, alpha: 1)', '#ff0000'],
  ['UIColor(white: 0.2, alpha: 0.5)', '#33333380'],
  ['Color(hue: 0.5, saturation: 1, brightness: 0.4)', '#006666'],
  ['Color(red: 0, green: 0, blue: 0).opacity(0.2)', '#00000033'],
  ...refused([
    'NSColor(calibratedRed: 0.2, green: 0.6, blue: 0.4, alpha: 1)',
    'Color(.sRGBLinear, red: 0.2, green: 0.6, blue: 0.4)',
    'Color(hex: 0xFF2A7F3B)',
    'Color("Forest")',
  ]),
]);

test('Swift’s Display P3 stays in Display P3', () => {
  const { color } = interpret('UIColor(displayP3Red: 1, green: 0.5, blue: 0, alpha: 1)');
  assert.deepEqual(color, { space: 'display-p3', coords: [1, 0.5, 0], alpha: 1 });
});

table(
  'spreadsheets',
  hex,
  green([
    '=RGB(42,127,59)',
    '=RGB(42;127;59)',
    '="2A7F3B"',
    "'2A7F3B",
    '"42","127","59"',
    'Forest\t#2A7F3B',
    '#2A7F3B\tForest',
    'RGB\t42\t127\t59',
    '&H3B7F2A&',
    '.Interior.Color = RGB(42, 127, 59)',
  ]),
);

table('Tailwind', hex, [
  ...green(['bg-[rgb(42_127_59)]', 'text-[color:#2a7f3b]', 'class="md:hover:bg-[#2a7f3b]"']),
  ...half(['bg-[#2a7f3b]/50', 'dark:bg-[#2a7f3b]/[0.5]', 'border-t-[#2a7f3b]/[50%]']),
  ...half(['bg-[#2a7f3b] bg-opacity-50', 'hover:!tw-ring-offset-[#2a7f3b]/50']),
  ...all('#00000033', ['bg-black/20', 'shadow-black/20']),
  ...refused(['font-[tan]', 'w-[fff]', 'bg-[#2a7f3b] text-opacity-50']),
  ...refused(['bg-red-500', 'bg-red', 'z-[100]', 'font-[700]', 'grid-cols-[10_20_30]']),
]);

table('rarer slips', hex, [
  ...green(['42-127-59', '「#2a7f3b」', '4.2e1, 127, 59', '42f, 127f, 59f']),
  ...half(['R 42 G 127 B 59 Opacity 50%', 'rgba(#2a7f3b, 0,5)', 'rgb(42、127、59、0。5)']),
  ['hsl(210 degrees, 50%, 40%)', '#336699'],
  ['0.5turn 100% 20%', '#006666'],
  ['color(srgb, 0.2, 0.6, 0.4)', '#339966'],
  ['color-mix(in srgb, red, blue,)', '#800080'],
  ...refused(['300, 50, 40', 'hsb(0, 120, 50)', '1, 2, 3, 400']),
]);

table('a refusal says what the label is', (text) => interpret(text).problem.message, [
  ['CMYK: 0, 80, 90, 0', 'CMYK has no exact color on a screen.'],
  ['Pantone: 286', '“Pantone” is a catalog, with no exact screen colors.'],
  ['font-weight: 700;', '“font-weight” takes no color.'],
  ['Forest: 42, 127, 59', '“Forest” may not mean a color.'],
]);
