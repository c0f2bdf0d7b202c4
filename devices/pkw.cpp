// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/pkw.h"

namespace pb::devices {

namespace {

enum PkwRequest { ReadPlain = 1, WriteWord, WriteDouble, ReadElement = 6, WriteWordElement, WriteDoubleElement };

enum PkwResponse { PlainWord = 1, PlainDouble, WordElement = 4, DoubleElement, Refused = 7, NoRight };

constexpr int numbersOnPage = 2000, numberMask = 0x07FF;

int pkwIdentifier(ByteView words) {
    return words[0] >> 4;
}

int pkwNumber(ByteView words) {
    return makeWord(words[0], words[1]) & numberMask;
}

/// The low byte of IND, by the first number on the page.
std::map<int, uint8_t> pagesOf(PkwAddressing addressing) {
    if (addressing == PkwAddressing::SinamicsPages)
        return {{0, 0x00},     {2000, 0x80},  {6000, 0x90},  {8000, 0x20},
                {10000, 0xA0}, {20000, 0x50}, {30000, 0xF0}, {60000, 0x74}};
    if (addressing == PkwAddressing::SiemensPages)
        return {{0, 0x00}, {2000, 0x80}};
    return {{0, 0x00}};
}

Bytes pkwWords(int identifier, PkwAddressing addressing, ParameterAddress address, ByteView element) {
    const QString key = address.key();
    const bool isSpread = addressing == PkwAddressing::Hundreds;
    const bool losesSubindex = isSpread && address.subindex != 0;
    if (isSpread)
        address = {highByte(address.number), lowByte(address.number)};
    const std::map<int, uint8_t> pages = pagesOf(addressing);
    const auto page = pages.find(address.number / numbersOnPage * numbersOnPage);
    if (page == pages.end() || address.subindex >= 0xFF + int(isSpread) || losesSubindex)
        throw Error(Tr::tr("Parameter %1 cannot be addressed through this drive's PKW.", key));
    const int pke = identifier << 12 | (address.number - page->first);
    Bytes words{highByte(pke), lowByte(pke), uint8_t(address.subindex), page->second};
    words.resize(pkwBytes - element.size());
    append(words, element);
    return words;
}

bool hasOnlyArrays(PkwAddressing addressing) {
    return addressing == PkwAddressing::GroupAndIndex || addressing == PkwAddressing::Hundreds;
}

} // namespace

Bytes pkwReadRequest(PkwAddressing addressing, const ParameterAddress& address, bool asArray) {
    return pkwWords(asArray || address.subindex > 0 || hasOnlyArrays(addressing) ? ReadElement : ReadPlain, addressing,
                    address, {});
}

Bytes pkwChangeRequest(PkwAddressing addressing, const ParameterAddress& address, const ParameterValue& value) {
    const bool isDouble = value.format == format::doubleWord;
    const bool isElement = value.isOfArray || address.subindex > 0 || hasOnlyArrays(addressing);
    const int identifier =
        isElement ? (isDouble ? WriteDoubleElement : WriteWordElement) : (isDouble ? WriteDouble : WriteWord);
    return pkwWords(identifier, addressing, address, value.elements);
}

bool isPkwIdle(ByteView words) {
    return pkwIdentifier(words) == 0;
}

std::optional<ParameterValue> decodePkwResponse(ByteView request, ByteView response) {
    const int identifier = pkwIdentifier(response);
    const bool isRefusal = identifier == Refused || identifier == NoRight;
    const bool namesOurs =
        pkwNumber(response) == pkwNumber(request) && std::ranges::equal(response.subspan(2, 2), request.subspan(2, 2));
    const bool namesNone = pkwNumber(response) == 0; // Danfoss refuses so.
    if (isRefusal && (namesOurs || namesNone))
        return ParameterValue{identifier == NoRight ? refusal::noRightToChange : makeWord(response[6], response[7])};
    const bool isWord = identifier == PlainWord || identifier == WordElement;
    if (!namesOurs || !(isWord || identifier == PlainDouble || identifier == DoubleElement))
        return std::nullopt;
    const ByteView element = response.last(isWord ? 2 : 4);
    return ParameterValue{.format = isWord ? format::word : format::doubleWord,
                          .elements = {element.begin(), element.end()},
                          .isOfArray = identifier >= WordElement,
                          .hidesFloats = !isWord};
}

} // namespace pb::devices
