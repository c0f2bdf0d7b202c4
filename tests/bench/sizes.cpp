// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/studio.h"
#include "online/history/recorder.h"
#include "online/history/series_export.h"
#include "project/signal_import.h"
#include "tests/bench/figure.h"
#include "tests/bench/process_usage.h"
#include "tests/support/fixtures.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <numeric>

/// Figures of large projects, catalogs and recordings. Each runs in a process of its own, so that its peak memory
/// shows.
namespace pb::test {
namespace {

double residentMb() {
    return double(ProcessUsage::now().residentKb) / 1024;
}

double peakMb() {
    return double(ProcessUsage::now().peakKb) / 1024;
}

/// A full bus whose inputs are named as words or, if those are too few, as bits.
project::Project busWithSignals(int count) {
    project::Project project = fullBus();
    const int perSlave = count / int(project.slaves.size());
    const bool asWords = perSlave <= gsd::maxTelegramBytes / 2;
    for (project::Slave& slave : project.slaves) {
        int left = perSlave;
        for (int position = 0; position < std::ssize(slave.slots); ++position) {
            slave.slots[position].signals.clear();
            for (int bit = 0; bit < 8 * slave.moduleAt(position).inputBytes && left > 0; bit += asWords ? 16 : 1)
                slave.slots[position].signals.push_back(
                    {.name = u"Signal %1"_s.arg(left--),
                     .byteOffset = bit / 8,
                     .type = asWords ? project::SignalType::UInt16 : project::SignalType::Bit,
                     .bit = bit % 8});
        }
    }
    return project;
}

QLineEdit* editorNamed(QWidget& window, const QString& name) {
    for (QLineEdit* editor : window.findChildren<QLineEdit*>())
        if (editor->isVisible() && (editor->accessibleName() == name || editor->placeholderText() == name))
            return editor;
    throw Error(u"The window shows no "_s + name);
}

/// From the key until the window is painted.
double keyMs(QLineEdit* editor, QChar character) {
    return millisecondsOf([&] {
        QKeyEvent press(QEvent::KeyPress, character == u'\b' ? Qt::Key_Backspace : 0, {}, character);
        QApplication::sendEvent(editor, &press);
        QApplication::processEvents();
        QApplication::processEvents();
    });
}

void benchTyping() {
    app::Studio studio;
    views::Document& document = studio.workbench().document;
    for (const int signals : {4000, 20000}) {
        document.open(busWithSignals(signals));
        studio.workbench().navigator.go(views::Page::Master);
        QApplication::processEvents();
        QLineEdit* name = editorNamed(studio.window(), u"Project name"_s);
        std::vector<double> times(41);
        std::ranges::generate(times, [&] { return keyMs(name, u'x'); });
        if (document.project().name.count(u'x') < std::ssize(times))
            throw Error(u"The keys did not reach the project."_s);
        const char* target = "16";
        figure(qPrintable(u"A key with %1 tags"_s.arg(signals)), median(times), 0, "ms", target);
        studio.workbench().navigator.goTo({views::Selection::Kind::Slave, 0}, views::StationTab::Settings);
        QApplication::processEvents();
        std::ranges::generate(times,
                              [&, editor = editorNamed(studio.window(), u"Name"_s)] { return keyMs(editor, u'x'); });
        figure(qPrintable(u"A key in a station's name with %1 tags"_s.arg(signals)), median(times), 0, "ms", target);
        QLineEdit* search = editorNamed(studio.window(), u"Find station or tag"_s);
        std::ranges::generate(times, [&] { return keyMs(search, search->text().isEmpty() ? u'z' : u'\b'); });
        figure(qPrintable(u"The slowest key of a search among %1 tags"_s.arg(signals)),
               median({times[0], times[2], times[4], times[6], times[8]}), 0, "ms", target);
        search->clear();
        studio.workbench().navigator.go(views::Page::IoMap);
        QApplication::processEvents();
        const auto editAndPaint = [&] {
            document.edit({}, [](project::Project& project) { project.name += u'y'; });
            QApplication::processEvents();
            QApplication::processEvents();
        };
        std::ranges::generate(times, [&] { return millisecondsOf(editAndPaint); });
        figure(qPrintable(u"An edit with the I/O map of %1 tags"_s.arg(signals)), median(times), 0, "ms", target);
    }
    const double before = residentMb();
    for (int edit = 0; edit < 100; ++edit)
        document.edit(
            {}, [&](project::Project& project) { project.slaves[edit % 32].slots[0].signals[edit].name += u'!'; });
    figure("Memory of 100 edits at 20000 tags", residentMb() - before, 0, "MB", "5");
}

void benchCatalog() {
    constexpr int files = 6000;
    for (int n = 0; n < files; ++n) {
        const QString text =
            u"Vendor_Name=\"Vendor %1\"\nModel_Name=\"Device %2\"\nSlave_Family=%3@Series %4\nModule=\"M\" 0x10\nEndModule"_s
                .arg(n % 200)
                .arg(n)
                .arg(n % 13)
                .arg(n % 50);
        QFile file(gsd::userGsdFolder() + u"/%1.gsd"_s.arg(n));
        if (!file.open(QIODevice::WriteOnly) || file.write(gsdText(text.toLatin1())) < 0)
            throw Error(file.errorString());
    }
    app::Studio studio;
    studio.workbench().document.open({});
    eventually([&] {
        QApplication::processEvents();
        return studio.workbench().catalog.catalog()->size() >= files;
    });
    QApplication::processEvents();
    QLineEdit* search = editorNamed(studio.window(), u"Search name, order number or ident"_s);
    const QString keys = u"device 12\b\b\b\b\b\b\b\b\b"_s;
    std::vector<std::vector<double>> times(keys.size());
    for (int round = 0; round < 5; ++round)
        for (int i = 0; i < keys.size(); ++i)
            times[i].push_back(keyMs(search, keys[i]));
    figure("The slowest key of a search in 6000 files", median(std::ranges::max(times, {}, median)), 0, "ms", "16");
}

void benchCsv() {
    project::Project project = fullBus();
    const double before = residentMb();
    QByteArray content = "station,slot,direction,byte,name\n";
    content += QByteArray("3,1,in,0,\n").repeated((project::maxSignalCsvBytes - content.size()) / 10);
    importSignals(project, content, {});
    figure("Memory to read a CSV, against its size", peakMb() - before, double(content.size()) / mebibyte, "MB", "10x");
}

void benchRecording() {
    constexpr qint64 intervalMs = 200, polls = 12h / Milliseconds(intervalMs);
    Rig rig(busWithSignals(32 * gsd::maxTelegramBytes / 2));
    rig.commission();
    board::Snapshot snapshot = *rig.await(allRunning);
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"night.pbrec"_s);
    double afterAnHour = 0;
    {
        online::Recorder recorder(path, {}, Milliseconds(intervalMs));
        snapshot.events.clear();
        for (qint64 poll = 0; poll < polls; ++poll, snapshot.timeMs += intervalMs) {
            for (uint8_t& byte : snapshot.inputImage)
                ++byte;
            recorder.add(snapshot);
            if (poll % 100 == 0)
                recorder.flush(); // No plant gives twelve hours of polls faster than a disk takes them.
            afterAnHour = poll == polls / 12 ? peakMb() : afterAnHour;
        }
    }
    figure("Memory to record 12 hours, against one", peakMb(), afterAnHour, "MB", "1.1x");
    figure("Its file, with 3904 moving words", double(QFileInfo(path).size()) / mebibyte, 0, "MB", "");
    constexpr int track = 2000;
    std::optional<online::Recording> recording;
    const auto open = [&] {
        recording.emplace(path);
        recording->window(track, recording->startMs, recording->endMs, 2000);
    };
    figure("Opening it, with one whole trend", millisecondsOf(open), 0, "ms", "2000");
    const qint64 middleMs = (recording->startMs + recording->endMs) / 2;
    figure("Zooming to a minute of it",
           millisecondsOf([&] { recording->window(track, middleMs, middleMs + 60000, 2000); }), 0, "ms", "");
    std::vector<int> all(recording->tracks.size());
    std::iota(all.begin(), all.end(), 0);
    exportRecording(folder.filePath(u"night.csv"_s), *recording, all);
    figure("Peak memory with its export", peakMb(), 0, "MB", "200");
}

} // namespace
} // namespace pb::test

int main(int argc, char** argv) {
    using namespace pb::test;
    const std::map<std::string, void (*)()> benches{
        {"typing", benchTyping}, {"catalog", benchCatalog}, {"csv", benchCsv}, {"recording", benchRecording}};
    const auto chosen = benches.find(argc > 1 ? argv[1] : "");
    return runBenches(argc, argv, [&] {
        if (chosen == benches.end())
            throw pb::Error(QStringLiteral("Name one of: typing catalog csv recording"));
        chosen->second();
    });
}
