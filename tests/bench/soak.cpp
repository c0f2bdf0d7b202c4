// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/dpv1.h"
#include "firmware_update/upgrade.h"
#include "tests/bench/process_usage.h"
#include "tests/support/fault_proxy.h"
#include "tests/support/plant_walk.h"

#include <QCoreApplication>

#include <random>

/// Usage: pb_soak MINUTES. Works a simulator through a link that fails at random, in the kind mood and the unkind one
/// by turns. Prints what the process holds, and fails if PlantWalk finds a promise broken.
int main(int argc, char** argv) {
    using namespace pb;
    using namespace pb::test;
    const PrivateHome home;
    const QCoreApplication application(argc, argv);
    const int minutes = QCoreApplication::arguments().value(1, u"20"_s).toInt();
    board::Profile profile = quickProfile();
    profile.restartTimeoutMs = 1000;
    Rig rig(simulator::demoProject(), profile);
    std::atomic<int> faults = 0;
    const FaultProxy proxy(rig.server, [&, random = std::mt19937(1)](int, const Bytes&) mutable {
        if (random() % 150 != 0)
            return Fault::None;
        ++faults;
        return Fault(1 + random() % int(Fault::Reboot));
    });
    const firmware::Package package{simulator::makeFirmwareImage(0x0201, 1000), {}, board::Version{2, 1}};
    std::mt19937 random(2);
    Client client(rig, proxy.settings());
    while (!errorOf([&] { client.serve(100ms); }).isEmpty()) {
    }
    PlantWalk walk(rig, client, 3);
    qint64 operations = 0;
    qint64 failures = 0;
    std::puts("minute operations failed requests faults resident_kB threads descriptors landed stops_held faults_shown "
              "other_boards downloads restores_in_another_run pulses");
    for (int minute = 1; minute <= minutes; ++minute) {
        rig.control(minute % 2 == 0 ? u"mood unkind"_s : u"mood kind"_s);
        rig.control(u"mood connections 0"_s); // The other PC needs one too.
        for (const auto end = Clock::now() + 1min; Clock::now() < end;) {
            board::Board& board = client.board();
            board.link().close();
            for (int i = 0; i < 50; ++i, ++operations) {
                const auto choice = random() % 100;
                const QString failure = errorOf([&] {
                    if (choice < 2)
                        upgrade(board, package, {});
                    else if (choice < 12)
                        transferDpv1(board, {4, 1, 1, 1, 240, board::Dpv1Operation::WriteThenRead, Bytes(8, 1)});
                    else
                        walk.step();
                });
                failures += failure.isEmpty() ? 0 : 1;
                if (!walk.violations().isEmpty()) {
                    std::puts(qPrintable(walk.violations().join(u'\n')));
                    return 1;
                }
            }
        }
        client.board().link().close();
        std::this_thread::sleep_for(500ms); // The last connection closes.
        const ProcessUsage usage = ProcessUsage::now();
        const PlantWalk::Tally& tally = walk.tally();
        std::printf("%d %lld %lld %d %d %lld %lld %lld %d %d %d %d %d %d %d\n", minute, operations,
                    failures + tally.failures, proxy.requests(), faults.load(), usage.residentKb, usage.threads,
                    usage.descriptors, tally.writesLanded, tally.stopsHeld, tally.faultsShown, tally.otherBoardsMet,
                    tally.downloadsDelivered, tally.restoresInAnotherRun, tally.pulsesEnded);
        std::fflush(stdout);
    }
}
