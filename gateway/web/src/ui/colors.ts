const HUES: Record<string, [hue: number, saturation: number]> = {
  blue: [217, 85],
  cyan: [188, 70],
  green: [145, 55],
  yellow: [46, 90],
  orange: [26, 90],
  red: [2, 80],
  pink: [330, 75],
  purple: [265, 70],
  brown: [22, 35],
  gray: [220, 10],
};
const DEPTHS: Record<string, number> = { light: 0, dark: 2, darker: 3, deep: 3 };

export const COLOR_NAMES = ['light-', '', 'dark-'].flatMap((depth) => Object.keys(HUES).map((hue) => depth + hue));

interface Shades {
  fill: string;
  text: string;
  solid: string;
  wash: string;
}

/** The shades of a colour as the API names it, such as `light-blue`. An unknown name is grey. */
export function shadesOf(name: string, dark: boolean): Shades {
  const words = name.split('-');
  const [hue, saturation] = HUES[words.at(-1) ?? ''] ?? [220, 10];
  const depth = DEPTHS[words[0] ?? ''] ?? 1;
  const hsl = (lightness: number, strength = 1) => `hsl(${hue}, ${Math.round(saturation * strength)}%, ${lightness}%)`;
  return dark
    ? { fill: hsl(22 + depth * 3, 0.6), text: hsl(92), solid: hsl(58), wash: hsl(16, 0.4) }
    : { fill: hsl(92 - depth * 6), text: hsl(15), solid: hsl(50), wash: hsl(96) };
}

/** A shade as a CSS colour that follows the colour scheme. */
export function cssShade(name: string, shade: keyof Shades): string {
  return `light-dark(${shadesOf(name, false)[shade]}, ${shadesOf(name, true)[shade]})`;
}

/** Steps through the hues so that neighbours differ clearly. */
export function nthColor(index: number): string {
  return COLOR_NAMES[10 + ((index * 3) % 10)] ?? 'blue';
}
