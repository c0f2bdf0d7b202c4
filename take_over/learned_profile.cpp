// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/learned_profile.h"

#include "board/protocol/registers.h"
#include "take_over/learned_project.h"

namespace pb::take_over {
namespace {

using board::Profile;

/// Neighbouring registers that one kind of request touched.
struct Stretch {
    int first = 0, words = 0;
    bool inWindow = true;
    Profile::ReadFunction function = Profile::ReadFunction::Holding;
};

constexpr int firstImageWord = 0x0B00 / 2, mailboxesWord = 0x7FFC / 2;

void addStretches(std::vector<Stretch>& list, const std::set<int>& registers, Stretch kind) {
    const size_t before = list.size();
    for (const int number : registers) {
        if (kind.inWindow && (number < firstImageWord || number >= mailboxesWord))
            continue;
        if (list.size() == before || list.back().first + list.back().words != number)
            list.push_back({number, 0, kind.inWindow, kind.function});
        ++list.back().words;
    }
}

void confirm(Profile& profile, const char* element) {
    profile.confirmed[QString::fromLatin1(element)] = true;
}

bool learnCheck(Profile& profile, const std::vector<SeenFrame>& frames) {
    const auto fits = [&](const SeenFrame& seen) {
        const Words encoded = encodeFrame(seen.frame, profile);
        const WordView check = WordView(encoded).subspan(board::frameHeadWords + seen.frame.data.size());
        if (check.empty())
            return std::ranges::all_of(seen.trailer, [](uint16_t word) { return word == 0; });
        return check.size() <= seen.trailer.size() && std::equal(check.begin(), check.end(), seen.trailer.begin());
    };
    for (int kind = 0; kind <= int(Profile::Check::Xor); ++kind)
        for (const auto scope : {Profile::CheckScope::Frame, Profile::CheckScope::Data})
            for (const bool swapped : {false, true}) {
                profile.check = Profile::Check(kind);
                profile.checkScope = scope;
                profile.checkSwapped = swapped;
                if (std::ranges::all_of(frames, fits))
                    return true;
            }
    return false;
}

/// Finds the process image among the stretches that are as long as the project's data, or as the whole image.
class ImageFinder {
public:
    ImageFinder(const Replay& replay, const project::Project& project, Profile& profile) : m_profile(profile) {
        for (const auto packing : {Profile::Packing::Word, Profile::Packing::Byte}) {
            Profile packed = profile;
            packed.packing = packing;
            const auto configuration = board::configure(project, packed);
            m_inputWords.push_back((configuration->inputImageBytes + 1) / 2);
            m_outputWords.push_back((configuration->outputImageBytes + 1) / 2);
        }
        const bool windowIsInputs = replay.window.readFunction == Profile::ReadFunction::Input;
        std::set<int> written = replay.written.outside.numbers();
        if (replay.settingsBlock)
            written.erase(written.lower_bound(*replay.settingsBlock),
                          written.lower_bound(*replay.settingsBlock + settingsWords));
        addStretches(m_written, replay.written.inWindow.numbers(), {});
        addStretches(m_written, written, {.inWindow = false});
        addStretches(m_read, (windowIsInputs ? replay.readAsInput : replay.readAsHolding).inWindow.numbers(), {});
        addStretches(m_read, replay.readAsHolding.outside.numbers(), {.inWindow = false});
        std::set<int> inputs = replay.readAsInput.outside.numbers();
        const int windowRegisters = replay.window.addressing == Profile::Addressing::Byte ? 0x8000 : 0x4000;
        if (windowIsInputs)
            inputs.erase(inputs.lower_bound(replay.window.base),
                         inputs.lower_bound(replay.window.base + windowRegisters));
        addStretches(m_read, inputs, {.inWindow = false, .function = Profile::ReadFunction::Input});
        std::erase_if(m_read,
                      [&](const Stretch& read) { return !read.inWindow && read.first == replay.settingsBlock; });
    }

    bool findOutputs() {
        const Stretch* found = onlyFitting(m_written, m_outputWords, m_profile.limits.outputBytes / 2);
        if (!found)
            return false;
        if (found->inWindow)
            m_profile.outputBase = 2 * found->first;
        else
            m_profile.outputRegister = found->first;
        std::erase_if(m_read, [&](const Stretch& read) {
            return read.inWindow == found->inWindow && read.function == Profile::ReadFunction::Holding &&
                   read.first >= found->first && read.first < found->first + found->words;
        });
        return true;
    }

    bool findInputs() {
        const Stretch* found = onlyFitting(m_read, m_inputWords, m_profile.limits.inputBytes / 2);
        if (!found)
            return false;
        if (found->inWindow)
            m_profile.inputBase = 2 * found->first;
        else
            m_profile.inputRegister = found->first;
        m_profile.inputFunction = found->function;
        return true;
    }

    /// Whether all that was written beyond the board's registers lies in the profile's outputs.
    bool writesAgree() const {
        const int first = m_profile.outputRegister.value_or(m_profile.outputBase / 2);
        return std::ranges::all_of(m_written, [&](const Stretch& run) {
            return run.inWindow != m_profile.outputRegister.has_value() && run.first >= first &&
                   run.first + run.words <= first + m_profile.limits.outputBytes / 2;
        });
    }

private:
    static constexpr int settingsWords = 64;

    /// `used` is the project's length under each packing.
    const Stretch* onlyFitting(const std::vector<Stretch>& stretches, const std::vector<int>& used, int whole) {
        const auto fits = [&](const Stretch& run) {
            return run.words == whole || std::ranges::count(used, run.words) > 0;
        };
        if (std::ranges::count_if(stretches, fits) != 1)
            return nullptr;
        const Stretch& found = *std::ranges::find_if(stretches, fits);
        if (found.words != whole && found.words != used[size_t(Profile::Packing::Word)])
            m_profile.packing = Profile::Packing::Byte;
        return &found;
    }

    Profile& m_profile;
    std::vector<int> m_inputWords, m_outputWords;
    std::vector<Stretch> m_written, m_read;
};

/// Where one half of the image was seen and the other is assumed or shown elsewhere, the other gives way.
void keepHalvesApart(Profile& profile, bool outputsSeen) {
    if (std::abs(profile.inputBase - profile.outputBase) >= profile.limits.outputBytes)
        return;
    const bool outputsStay = outputsSeen && !profile.outputRegister;
    const int fixed = outputsStay ? profile.outputBase : profile.inputBase;
    constexpr int firstFree = 0x1000, step = 0x2000;
    (outputsStay ? profile.inputBase : profile.outputBase) = fixed >= firstFree + step ? firstFree : fixed + step;
}

void learnOtherFrames(const Replay& replay, Profile& profile, Outcome& outcome) {
    constexpr size_t fragmentHeadWords = 2, setAddressWords = 3;
    const std::set<int> known{board::frame::counters, board::frame::dpv1Class1, board::frame::setClock,
                              board::frame::selfTest, profile.class2Frame};
    for (const auto& [type, frame] : replay.otherFrames) {
        const bool setsAddress = frame.data.size() == setAddressWords &&
                                 lowByte(frame.data[0]) <= project::deliveryAddress &&
                                 highByte(frame.data[0]) <= project::highestSlaveAddress && frame.data[2] <= 0xFF &&
                                 type > board::frame::firmware;
        if (type == board::frame::firmware) {
            if (replay.firmwareFragments < 2)
                continue;
            profile.fragmentBytes = 2 * int(frame.data.size() - fragmentHeadWords);
            confirm(profile, "firmware");
        } else if (setsAddress && !known.contains(type)) {
            profile.setAddressFrame = type;
            confirm(profile, "set-address");
        } else if (!known.contains(type)) {
            profile.canSetAddress = profile.canSetAddress && type != profile.setAddressFrame;
            outcome.note(Tr::tr("The capture has frames of type %1 with %n data words, which we do not know.", nullptr,
                                frame.data.size(), hexNumber(type)));
        }
    }
}

} // namespace

std::optional<Profile> learnProfile(const Replay& replay, const SeenDownload& download, Outcome& outcome) {
    const auto refuse = [&](const QString& reason) {
        outcome.notes.push_back(
            {Severity::Error, Tr::tr("No profile is written, because it would contradict the capture. %1", reason)});
        return std::nullopt;
    };
    Profile profile = board::builtInProfile();
    profile.window = replay.window;
    profile.window.copyDelayMs = board::builtInProfile().window.copyDelayMs; // A capture does not refute it.
    profile.window.maxRead = std::min(replay.window.maxRead > 0 ? replay.window.maxRead : 125, 125);
    profile.confirmed[u"window"_s] = replay.sawReadFunction && replay.sawFunction16;
    profile.confirmed[u"link"_s] = replay.sawAnswer;
    if (!replay.sawAnswer)
        outcome.note(Tr::tr("The capture has no replies of the gateway, so it confirms nothing of the profile. Use "
                            "\"Check this gateway\" for that."));
    if (!replay.sawFunction16) {
        // Writes of one register each would tear values, so they are not chosen without need.
        profile.window.maxWrite = board::builtInProfile().window.maxWrite;
        outcome.note(Tr::tr("The capture has no write with Modbus function 16, so it does not show that the gateway "
                            "takes that function. Use \"Check this gateway\" before you download."));
    }
    if (!learnCheck(profile, download.frames))
        return refuse(Tr::tr("None of the checksums that we know fits. Behind the start frame stands: %1.",
                             spacedHex(download.frames.front().trailer)));
    const bool wasAccepted = download.framesAccepted > 0 && download.framesRefused == 0;
    profile.confirmed[u"pipe"_s] = wasAccepted;
    learnOtherFrames(replay, profile, outcome);
    for (const QString& element : {u"firmware"_s, u"set-address"_s})
        profile.confirmed[element] = profile.confirmed[element] && wasAccepted;
    if (replay.settingsBlock) {
        profile.gateway.base = *replay.settingsBlock;
        confirm(profile, "gateway-settings");
    }
    ImageFinder image(replay, outcome.project, profile);
    const bool outputsSeen = image.findOutputs();
    const bool inputsSeen = image.findInputs();
    if (!outputsSeen && !image.writesAgree())
        return refuse(Tr::tr("Registers were written that we can place neither in the outputs nor elsewhere. Capture "
                             "again, and write all outputs once."));
    if (!image.writesAgree())
        outcome.note(Tr::tr(
            "Registers were written beside the outputs that we do not know. They may be the gateway's settings."));
    keepHalvesApart(profile, outputsSeen);
    profile.confirmed[u"image"_s] = outputsSeen && inputsSeen && wasAccepted && slavesAscend(download);
    if (!slavesAscend(download))
        outcome.note(Tr::tr("The slaves were not sent by ascending address, as PB Studio sends them. If the board lays "
                            "out their data in the order of sending, a download from here moves their registers."));
    outcome.note(outputsSeen && inputsSeen ? Tr::tr("A capture does not show which half of a register holds the first "
                                                    "byte. Check one known input before you write outputs.")
                                           : Tr::tr("The capture does not show where the whole process image lies. "
                                                    "Capture while PB-ConfI monitors and writes I/O data."));
    try {
        board::parseProfile(toXml(profile), {});
    } catch (const Error& error) {
        return refuse(error.problem().message);
    }
    return profile;
}

} // namespace pb::take_over
