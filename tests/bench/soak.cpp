// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/dpv1.h"
#include "board/operations/process_image.h"
#include "firmware_update/upgrade.h"
#include "tests/bench/process_usage.h"
#include "tests/support/fault_proxy.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>

#include <random>

/// Usage: pb_soak MINUTES. Works a simulator through a link that fails at random, and prints what the process holds.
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
    board::Monitor monitor;
    qint64 operations = 0;
    qint64 failures = 0;
    std::puts("minute operations failed requests faults resident_kB threads descriptors");
    for (int minute = 1; minute <= minutes; ++minute) {
        for (const auto end = Clock::now() + 1min; Clock::now() < end;) {
            transport::TcpLink link(proxy.settings());
            board::Board board(link, profile);
            for (int i = 0; i < 50; ++i, ++operations) {
                const auto choice = random() % 100;
                const QString failure = errorOf([&] {
                    if (choice < 2)
                        upgrade(board, package, {});
                    else if (choice < 6)
                        download(board, *rig.configuration);
                    else if (choice < 16)
                        transferDpv1(board, {4, 1, 1, 1, 240, board::Dpv1Operation::WriteThenRead, Bytes(8, 1)});
                    else if (choice < 26)
                        writeOutputs(board, *rig.configuration, 6, {{0, uint8_t(choice)}});
                    else if (choice < 30)
                        rig.control(choice % 2 ? u"fault 3 1 0 6"_s : u"repair 3"_s);
                    else
                        monitor.poll(board, {rig.configuration});
                });
                std::this_thread::sleep_for(2ms);
                failures += failure.isEmpty() ? 0 : 1;
                if (!failure.isEmpty())
                    monitor.noteLinkLoss(failure);
            }
        }
        std::this_thread::sleep_for(500ms); // The last connection closes.
        const ProcessUsage usage = ProcessUsage::now();
        std::printf("%d %lld %lld %d %d %lld %lld %lld\n", minute, operations, failures, proxy.requests(),
                    faults.load(), usage.residentKb, usage.threads, usage.descriptors);
        std::fflush(stdout);
    }
}
