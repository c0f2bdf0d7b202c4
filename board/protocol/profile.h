// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/compile.h"

namespace pb::board {

/// The elements of a profile whose being a guess is warned of where it matters.
namespace element {
constexpr QStringView image = u"image", dpv1 = u"dpv1", setAddress = u"set-address", groups = u"groups",
                      firmware = u"firmware", gatewaySettings = u"gateway-settings", pipe = u"pipe", link = u"link",
                      window = u"window";
} // namespace element

/// Everything about a gateway that the board's manual leaves open. default-profile.xml explains each value.
struct Profile {
    enum class Addressing { Word, Byte };
    enum class ReadFunction { Holding, Input };
    enum class WriteFunction { Multiple, Single };
    enum class Extent { Whole, Configured };
    enum class Check { None, Crc16, Crc32, Arc, CcittFalse, Xmodem, Kermit, Zlib, Sum, Xor };
    enum class CheckScope { Frame, Data };
    enum class Packing { Word, Byte };
    enum class Half { Low, High };
    enum class GroupSelect { Mask, Number };
    enum class ClockSpan { Minute, Second };
    enum class SettingsMode { Block, Registers, Absent };

    struct Window {
        int base = 0;
        Addressing addressing = Addressing::Word;
        bool swapBytes = false;
        ReadFunction readFunction = ReadFunction::Holding;
        int maxRead = 0, maxWrite = 0;
        WriteFunction writeFunction = WriteFunction::Multiple;
        bool inputsByFunction4 = false; ///< At their place in the window, whatever reads the rest of it.
        bool skipsReserved = false;     ///< The gateway refuses a read that includes a reserved word.
        int copyDelayMs = 0;            ///< How old the memory that a read shows may be.

        /// The most words that one request writes.
        int longestWrite() const { return writeFunction == WriteFunction::Single ? 1 : maxWrite; }
    };

    /// Holding registers, outside the window.
    struct GatewayRegisters {
        SettingsMode mode = SettingsMode::Absent;
        int base = 0;
        std::optional<int> portMode, port1, port2, name, description;
    };

    bool isConfirmed(QStringView element) const;

    QString name;
    QString path;                      ///< Absolute; empty for the built-in profile.
    std::map<QString, bool> confirmed; ///< For each element: whether someone has seen it hold on a real gateway.
    int port = 0, unit = 0;
    Window window;
    Check check = Check::None;
    CheckScope checkScope = CheckScope::Frame;
    bool checkSwapped = false; ///< Its two bytes, or the two words of a long one.
    bool checkReplies = false;
    int pipeTimeoutMs = 0;
    int outputBase = 0, inputBase = 0;
    /// Where the gateway shows each half of the image if not in the window, one word to a register.
    std::optional<int> outputRegister, inputRegister;
    ReadFunction inputFunction = ReadFunction::Holding; ///< With inputRegister.
    Packing packing = Packing::Word;
    Half firstByte = Half::Low;
    Extent imageExtent = Extent::Whole; ///< How much of the image the gateway maps.
    bool outputsReadable = true;        ///< If not, what a read of the outputs returns means nothing.
    int class2Frame = 0, dpv1DefaultTimeout10ms = 0, dpv1AnswerTimeoutMs = 0;
    bool canSetAddress = false;
    int setAddressFrame = 0, setAddressDoneBit = 0, setAddressFailedBit = 0;
    GroupSelect groupSelect = GroupSelect::Mask;
    int stateTimeoutMs = 0, restartTimeoutMs = 0, holdMs = 0, stallMs = 0;
    int controllerWatchMs = 0;
    bool acknowledgeDiagnoses = false;
    bool markLayout = false; ///< See LayoutMark.
    int fragmentBytes = 0;
    int logAddress = 0, logEntries = 0;
    std::map<int, QString> eventNames;
    ClockSpan clockSpan = ClockSpan::Minute;
    GatewayRegisters gateway;
    project::MasterLimits limits;
};

/// Throws Error for combinations that would make one write land in another area.
void requireConsistent(const Profile& p);

const Profile& builtInProfile();
/// The built-in profile's file, comments included, as a start for a user's own.
QByteArray builtInProfileText();
/// Every value, and which elements are confirmed. Attributes that the first release lacks appear only where they
/// differ from the built-in profile. That release refuses them, so it can load or refuse the text but not misread it.
QByteArray toXml(Profile profile);
/// What the text leaves out keeps its built-in value. Throws Error.
Profile parseProfile(QByteArrayView content, const QString& fileName);
/// The built-in profile for an empty path. Throws Error.
Profile loadProfile(const QString& path);
/// The file that the connection names, or else the profile that it carries, or else the built-in one. A relative path
/// starts at the folder of `projectPath`, if one is given. Throws Error.
Profile profileOf(const project::Connection& connection, const QString& projectPath);
/// Gives the connection a copy of it, so that the project needs no file beside it.
void carryProfile(project::Connection& connection, const Profile& profile);
/// Does so if the connection names a file and has no copy yet. A copy is never replaced unasked, since a file of that
/// name on another PC may be another plant's. Returns profileOf(), and throws as that does.
Profile takeInProfile(project::Connection& connection, const QString& projectPath);
/// The <window> element that states this mapping.
QString windowElement(Profile::Window window);
/// Its kind, what it covers and its byte order, with labels for users.
Fields checksumChoices(Profile& profile);
/// The <pipe> element that states this profile's checksum.
QString pipeElement(Profile profile);

} // namespace pb::board
