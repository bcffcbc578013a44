package dev.gavel.engine.intake.spelling;

import dev.gavel.engine.market.Coded;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two ways to spell a country in two letters. They collide: DE is Germany in one, and Denmark in the other. */
public enum CountryCodes implements Coded {
    ISO,
    BLOOMBERG;

    private static final Set<String> ISO_CODES =
            Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK")).collect(Collectors.toUnmodifiableSet());

    /** Bloomberg's code, then the ISO code where it differs. A code that is not listed is refused, not guessed. */
    private static final Map<String, String> BLOOMBERG_CODES = Stream.of(
                    ("AR AS=AT AU BD=BM BE BZ=BR CA CH=CN CI=KY CL CO CZ"
                                    + " DE=DK EG EN=GB FI FR GE=DE GR GS=GG HK HU IC=IS ID IN IO=IM IR=IE IS=IL IT JE JN=JP KU=KW KZ"
                                    + " LX=LU MA=MY MX NE=NL NO NZ PD=PL PE PH PN=PA PO=PT PR QA RO RU SA=ZA SI=SG SK=KR SP=ES SR=SA"
                                    + " SW=SE SZ=CH TA=TW TH TU=TR UA=AE UR=UY US VS=VG VZ=VE")
                            .split(" "))
            .collect(Collectors.toUnmodifiableMap(
                    pair -> pair.substring(0, 2), pair -> pair.substring(pair.length() - 2)));

    /** As ISO codes these have next to no bonds, and as Bloomberg's they have many. */
    private static final Set<String> DOUBTFUL = Set.of("AS", "BD", "GE", "IR", "NE", "SZ");

    private static final Set<String> NO_ONE_COUNTRY = Set.of(
            "mult",
            "multi",
            "multinational",
            "snat",
            "supranational",
            "supranationals",
            "supra",
            "europeanunion",
            "eu",
            "other",
            "unknown",
            "international");

    /** The ISO code for a code of two or three letters or a name; or null. */
    public @Nullable String country(String text) {
        String code = Words.narrow(text).toUpperCase(Locale.ROOT);
        if (code.length() != 2 || code.equals("UK")) {
            return Names.CODES.get(nameKey(text));
        }
        return this == BLOOMBERG ? BLOOMBERG_CODES.get(code) : ISO_CODES.contains(code) ? code : null;
    }

    public static boolean isDoubtful(String code) {
        return DOUBTFUL.contains(code);
    }

    public static boolean isNoOneCountry(String text) {
        return NO_ONE_COUNTRY.contains(Words.key(text));
    }

    private static String nameKey(String name) {
        return Words.key(
                name.toLowerCase(Locale.ROOT).replaceAll("\\b(the|and)\\b", "").replace("saint ", "st "));
    }

    /** Loaded only when a file has names. */
    private static final class Names {
        private static final String OTHER_NAMES = """
                GB: UK, Great Britain, Britain, England, Scotland, United Kingdom of Great Britain and Northern Ireland
                US: U.S., United States of America; AE: UAE; CZ: Czech Republic, Czechia; SK: Slovak Republic
                KR: Korea, South Korea, Korea (South), Republic of Korea, Korea Republic of, Korea Rep
                RU: Russian Federation; TR: Turkey, Türkiye; NL: Holland; IE: Republic of Ireland; VN: Viet Nam
                HK: Hong Kong, Hong Kong SAR; MO: Macau, Macao; CN: People's Republic of China, Mainland China
                TW: Taiwan Province of China, Chinese Taipei; CI: Ivory Coast, Cote d'Ivoire; MK: Macedonia
                VG: Virgin Islands (British), British Virgin, BVI; VI: Virgin Islands (U.S.); KY: Cayman
                HR: Croatia (Hrvatska); CD: Democratic Republic of Congo; CG: Republic of Congo; XK: Kosovo
                JE: Jersey Channel Islands; GG: Guernsey Channel Islands; SZ: Swaziland; MM: Myanmar; CV: Cabo Verde""";
        private static final Map<String, String> CODES = codes();

        private static Map<String, String> codes() {
            Map<String, String> codes = new HashMap<>();
            for (String code : Locale.getISOCountries()) {
                var country = new Locale("", code);
                Stream.of(Locale.JAPANESE, Locale.FRENCH, Locale.GERMAN, Locale.ENGLISH)
                        .forEach(language -> codes.put(nameKey(country.getDisplayCountry(language)), code));
                codes.put(Words.key(country.getISO3Country()), code);
            }
            codes.putAll(Words.glossary(OTHER_NAMES.replace(" and ", " ")));
            codes.remove("");
            return codes;
        }
    }
}
