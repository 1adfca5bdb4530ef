package io.lcdkit.mock.module;

import io.lcdkit.mock.screen.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What each code of a character ROM shows, sixteen codes to a row as the datasheets chart them. */
enum RomChart {
  A00(
      Map.of(0xA5, "·", 0xDF, "ﾟ", 0xE2, "ß", 0xE4, "µ"),
      "                ",
      "                ",
      " !\"#$%&'()*+,-./",
      "0123456789:;<=>?",
      "@ABCDEFGHIJKLMNO",
      "PQRSTUVWXYZ[¥]^_",
      "`abcdefghijklmno",
      "pqrstuvwxyz{|}→←",
      "                ",
      "                ",
      " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
      "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
      "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
      "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
      "αäβεμσρg√⁻jˣ¢£ñö",
      "pqθ∞ΩüΣπ\u0304y千万円÷ █"),
  A02(
      Map.of(0x92, "Г", 0xD8, "ΦФ"),
      "                ",
      "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
      " !\"#$%&'()*+,-./",
      "0123456789:;<=>?",
      "@ABCDEFGHIJKLMNO",
      "PQRSTUVWXYZ[\\]^_",
      "`abcdefghijklmno",
      "pqrstuvwxyz{|}~⌂",
      "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
      "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
      "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
      "°±²³₧µ¶·ω¹º»¼½¾¿",
      "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
      "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
      "àáâãäåæçèéêëìíîï",
      "ðñòóôõö÷øùúûüýþÿ"),
  /** Codes on which the sources are silent are blank here and in the next. */
  CYRILLIC(
      Map.of(),
      "                ",
      "                ",
      " !\"#$%&'()*+,-./",
      "0123456789:;<=>?",
      "@ABCDEFGHIJKLMNO",
      "PQRSTUVWXYZ[¢]^_",
      "`abcdefghijklmno",
      "pqrstuvwxyz   ↲ ",
      "                ",
      "                ",
      "БГЁЖЗИЙЛПУФЧШЪЫЭ",
      "ЮЯбвгёжзийклмнпт",
      "чшъыьэюя«»„”№¿ƒ£",
      "     ×   ↑↓    ·",
      "ДЦЩдфцщ´¨ éç   ○",
      "¼ ½¾         §¶█"),
  ST0B(
      Map.of(0xEA, "µ"),
      "                ",
      "±≡⎲⎳⎧⎩⎫⎭⎰⎱≈∫ ∼²³",
      " !\"#$%&'()*+,-./",
      "0123456789:;<=>?",
      "@ABCDEFGHIJKLMNO",
      "PQRSTUVWXYZ[\\]^_",
      "`abcdefghijklmno",
      "pqrstuvwxyz{|}~⌂",
      "ÇüéâäàåçêëèïîìÄÅ",
      "ÉæÆôöòûùÿÖÜñÑªº¿",
      "áíóú¢£¥₧ƒ¡ÃãÕõØø",
      "˙¨°`´½¼×÷≤≥«»≠√¯",
      "⌠⌡∞◸↲↑↓→←┌┐└┘•®©",
      "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
      "βγδεζηθικλμνξπρσ",
      "τυχψω▼▶◀ ↤ ⇥☐   "),
  T6963C(
      Map.of(),
      " !\"#$%&'()*+,-./",
      "0123456789:;<=>?",
      "@ABCDEFGHIJKLMNO",
      "PQRSTUVWXYZ[\\]^_",
      "`abcdefghijklmno",
      "pqrstuvwxyz{|}~ ",
      "ÇüéâäàåçêëèïîìÄÅ",
      "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ");

  /** The font files x with a bar under the combining bar, which cannot stand alone in text. */
  private static final int X_BAR = 0x0304;

  private final String characters;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from Map.of.
  private final Map<Integer, String> standIns;

  RomChart(Map<Integer, String> standIns, String... rows) {
    this.standIns = standIns;
    this.characters = String.join("", rows);
  }

  /** Returns the cell that each code shows. */
  List<Cell> cells(int width) {
    List<Cell> cells = new ArrayList<>();
    for (int character : characters.codePoints().toArray()) {
      Cell cell = Cell.ofCharacter(character, width, standIns.getOrDefault(cells.size(), ""));
      cells.add(character == X_BAR ? new Cell('x', cell.dots(), cell.style(), "") : cell);
    }
    return cells;
  }
}
