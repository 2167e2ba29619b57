/* The signs, codes and short names of currencies. */
#include "notation/data_cell.h"

/* Those of ISO 4217, and a few coins. Any three capitals would let INV123 pass for a number. */
static const char codes[] =
    "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP "
    "BYN BZD CAD CDF CHF CLP CNH CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP "
    "GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES "
    "KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR "
    "MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB "
    "RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD "
    "TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW ZWG BTC ETH LTC XRP ";

static const struct {
    const char *name, *code;
} names[] = {
    {"US$", "USD"},  {"A$", "AUD"},   {"AU$", "AUD"}, {"C$", "CAD"},  {"CA$", "CAD"},
    {"HK$", "HKD"},  {"NZ$", "NZD"},  {"S$", "SGD"},  {"NT$", "TWD"}, {"MX$", "MXN"},
    {"R$", "BRL"},   {"kr", "K"},     {"Kr", "K"},    {"zł", "PLN"},  {"Kč", "CZK"},
    {"Ft", "HUF"},   {"lei", "RON"},  {"Fr", "CHF"},  {"SFr", "CHF"}, {"TL", "TRY"},
    {"Rs", "R"},     {"Rp", "IDR"},   {"RM", "MYR"},  {"RMB", "CNY"}, {"руб", "RUB"},
    {"грн", "UAH"},  {"лв", "BGN"},   {"円", "JPY"},  {"元", "CNY"},  {"원", "KRW"},
    {"Euro", "EUR"}, {"euro", "EUR"}, {"Eur", "EUR"}, {"eur", "EUR"}, {"usd", "USD"},
    {"gbp", "GBP"},
};

static Currency packed(const char *code)
{
    Currency currency = 0;
    for (; text_is_letter(*code); code++)
        currency = currency << 8 | (unsigned char)*code;
    return currency;
}

/* The cent sign is left out, because it would change the value. */
Currency currency_of_sign(uint32_t character)
{
    static const struct {
        uint32_t sign;
        const char *code;
    } signs[] = {
        {'$', "D"},      {0xA3, "GBP"},   {0xA5, "Y"},     {0xFFE5, "Y"},   {0x20AC, "EUR"},
        {0x20B9, "INR"}, {0x20BD, "RUB"}, {0x20A9, "KRW"}, {0x20BA, "TRY"}, {0x20B4, "UAH"},
        {0x20AA, "ILS"}, {0x20BF, "BTC"}, {0xE3F, "THB"},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (signs[i].sign == character)
            return packed(signs[i].code);
    return character == 0xA4 || (character >= 0x20A0 && character <= 0x20C0) ? character << 8 : 0;
}

Currency currency_named(const char *name, size_t length)
{
    for (const char *code = codes; length == 3 && *code && *name >= 'A' && *name <= 'Z'; code += 4)
        if (*code == *name && memcmp(code, name, 3) == 0)
            return packed(code);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_equals(name, length, names[i].name))
            return packed(names[i].code);
    return 0;
}

bool currency_merge(Currency *known, Currency other)
{
    const Currency exact = MAX_OF(*known, other), vague = MIN_OF(*known, other);
    if (vague != 0 && vague != exact && vague != (exact & 0xFF))
        return false;
    *known = exact;
    return true;
}
