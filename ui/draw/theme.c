#include "ui/draw/theme.h"

#define N_HUES 10

#define RGB(hex)                                                                                             \
  {                                                                                                          \
    ((hex) >> 16) / 255.0, (((hex) >> 8) & 0xff) / 255.0, ((hex)&0xff) / 255.0, 1                            \
  }

static const FlTheme themes[] = {
  [FL_THEME_LIGHT] = {
    .kind = FL_THEME_LIGHT,
    .font_family = "Cantarell, Sans",
    .background = RGB (0xffffff),
    .panel = RGB (0xf4f6f8),
    .text = RGB (0x1f2a33),
    .dim_text = RGB (0x5d6b76),
    .rule = RGB (0xcfd6dc),
    .grid = RGB (0xe8ecef),
    .accent = RGB (0x1c71d8),
    .good = RGB (0x1b8553),
    .warning = RGB (0xa86200),
    .error = RGB (0xc01c28),
    .sea = RGB (0xe6f0f6),
    .land = RGB (0xf3ecd8),
    .coast = RGB (0xa79f86),
    .hull = RGB (0xdde4ea),
    .deck = RGB (0xf7f5ef),
  },
  [FL_THEME_DARK] = {
    .kind = FL_THEME_DARK,
    .font_family = "Cantarell, Sans",
    .background = RGB (0x1e1e1e),
    .panel = RGB (0x282a2c),
    .text = RGB (0xeef1f3),
    .dim_text = RGB (0xa3adb5),
    .rule = RGB (0x484d52),
    .grid = RGB (0x303336),
    .accent = RGB (0x78aeed),
    .good = RGB (0x6fdc9c),
    .warning = RGB (0xf8c552),
    .error = RGB (0xff7b63),
    .sea = RGB (0x15212b),
    .land = RGB (0x33352f),
    .coast = RGB (0x6b6d5e),
    .hull = RGB (0x39414a),
    .deck = RGB (0x26282a),
  },
  [FL_THEME_PRINT] = {
    .kind = FL_THEME_PRINT,
    .font_family = "Liberation Sans, Arial, Nimbus Sans, Sans",
    .background = RGB (0xffffff),
    .panel = RGB (0xf2f2f2),
    .text = RGB (0x000000),
    .dim_text = RGB (0x4a4a4a),
    .rule = RGB (0xa8a8a8),
    .grid = RGB (0xdddddd),
    .accent = RGB (0x14508f),
    .good = RGB (0x14663f),
    .warning = RGB (0x804a00),
    .error = RGB (0xa3121d),
    .sea = RGB (0xf7fbfd),
    .land = RGB (0xe6dfc9),
    .coast = RGB (0x77705a),
    .hull = RGB (0xe2e6ea),
    .deck = RGB (0xffffff),
  },
};

/* The hues of Okabe and Ito's palette and of Paul Tol's, in shades that hold as thin lines. */
static const FlColor colors_on_light[N_HUES] = {
  RGB (0x0072b2), RGB (0xd98e00), RGB (0x009470), RGB (0xc2649a), RGB (0x3fa3dc),
  RGB (0xc85400), RGB (0x4b3a9e), RGB (0x8a8a28), RGB (0x882255), RGB (0x5b7480),
};
static const FlColor colors_on_dark[N_HUES] = {
  RGB (0x4a9fe0), RGB (0xf0b030), RGB (0x2fc39a), RGB (0xe39ac3), RGB (0x99dbf7),
  RGB (0xf07f3c), RGB (0xa394f0), RGB (0xcfcf62), RGB (0xd4628f), RGB (0x9fb4be),
};
static const FlColor cargo_colors[] = {
  RGB (0x8fbbe8), RGB (0xf2c878), RGB (0x7fcdb2), RGB (0xf4b3c6), RGB (0xb8e6fa), RGB (0xf0a07e),
  RGB (0xbfb2ec), RGB (0xcdd96a), RGB (0xd6bc9f), RGB (0xc8d0d6), RGB (0xf5eea0), RGB (0xd99bd0),
};

const FlTheme *
fl_theme_get (FlThemeKind kind)
{
  return &themes[kind];
}

FlColor
fl_theme_color (const FlTheme *self, int index)
{
  const FlColor *colors = self->kind == FL_THEME_DARK ? colors_on_dark : colors_on_light;
  FlColor hue = colors[index % N_HUES];

  switch (index / N_HUES % 3)
    {
    case 0:
      return hue;
    case 1:
      return fl_color_mix (hue, self->text, 0.45);
    default:
      return fl_color_mix (hue, self->background, 0.34);
    }
}

FlColor
fl_theme_cargo_color (const FlTheme *self, int index)
{
  return fl_color_mix (cargo_colors[index % G_N_ELEMENTS (cargo_colors)], self->background, 0.08);
}

FlColor
fl_color_fade (FlColor color, double alpha)
{
  color.alpha *= alpha;
  return color;
}

FlColor
fl_color_mix (FlColor color, FlColor other, double share)
{
  return (FlColor){ color.red + (other.red - color.red) * share,
                    color.green + (other.green - color.green) * share,
                    color.blue + (other.blue - color.blue) * share, color.alpha };
}

FlColor
fl_color_ink (FlColor background)
{
  double luminance = 0.2126 * background.red * background.red + 0.7152 * background.green * background.green
                     + 0.0722 * background.blue * background.blue;

  return luminance > 0.29 ? (FlColor)RGB (0x14181c) : (FlColor)RGB (0xffffff);
}
