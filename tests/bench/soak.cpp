// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/dpv1.h"
#include "firmware_update/upgrade.h"
#include "tests/bench/process_usage.h"
#include "tests/support/fault_proxy.h"
#include "tests/support/plant_walk.h"

#include <QCoreApplication>

#include <QScopeGuard>

#include <list>
#include <random>

namespace pb::test {
namespace {

/// One kind of gateway behind a link that fails at random, and the walk through its plant.
class SoakedGateway {
public:
    explicit SoakedGateway(const WalkedGateway& gateway)
        : m_rig(simulator::demoProject(), withQuickRestart(gateway.profile), {}, {}, gateway.mood) {}

    /// Returns the promises that were broken.
    QStringList work(Clock::duration time) {
        const auto hangUp = qScopeGuard([this] { m_client.board().link().close(); });
        for (const auto end = Clock::now() + time; Clock::now() < end && m_walk.violations().isEmpty(); ++m_operations)
            m_failures += errorOf([this] { operate(); }).isEmpty() ? 0 : 1;
        return m_walk.violations();
    }

    void printCounts() const {
        const PlantWalk::Tally& tally = m_walk.tally();
        std::printf("%d %d %d %d %d %d %d %d %d %d %d\n", m_operations, m_failures + tally.failures, m_proxy.requests(),
                    m_faults.load(), tally.writesLanded, tally.stopsHeld, tally.faultsShown, tally.otherBoardsMet,
                    tally.downloadsDelivered, tally.restoresInAnotherRun, tally.pulsesEnded);
    }

private:
    static board::Profile withQuickRestart(board::Profile profile) {
        profile.restartTimeoutMs = 1000;
        return profile;
    }

    Fault chooseFault() {
        if (m_faultRandom() % 150 != 0)
            return Fault::None;
        ++m_faults;
        return Fault(1 + m_faultRandom() % int(Fault::Reboot));
    }

    void operate() {
        static const firmware::Package package{simulator::makeFirmwareImage(0x0201, 1000), {}, board::Version{2, 1}};
        const auto choice = m_random() % 100;
        if (!m_client.news().snapshot)
            m_client.serve(100ms);
        else if (choice < 2)
            upgrade(m_client.board(), package, {});
        else if (choice < 12)
            transferDpv1(m_client.board(), {4, 1, 1, 1, 240, board::Dpv1Operation::WriteThenRead, Bytes(8, 1)});
        else
            m_walk.step();
    }

    std::mt19937 m_faultRandom{1}, m_random{2};
    std::atomic<int> m_faults = 0;
    int m_operations = 0, m_failures = 0;
    Rig m_rig;
    FaultProxy m_proxy{m_rig.server, [this](int, const Bytes&) { return chooseFault(); }};
    Client m_client{m_rig, m_proxy.settings()};
    PlantWalk m_walk{m_rig, m_client, 3};
};

} // namespace
} // namespace pb::test

/// Usage: pb_soak MINUTES. Works each kind of gateway for a minute, by turns. Prints what the process holds and that
/// gateway's counts so far, and fails if PlantWalk finds a promise broken.
int main(int argc, char** argv) {
    using namespace pb;
    using namespace pb::test;
    const PrivateHome home;
    const QCoreApplication application(argc, argv);
    const int minutes = QCoreApplication::arguments().value(1, u"20"_s).toInt();
    const std::vector<WalkedGateway> kinds = walkedGateways();
    std::list<SoakedGateway> gateways(kinds.begin(), kinds.end());
    std::puts("minute resident_kB threads descriptors gateway operations failed requests faults landed stops_held "
              "faults_shown other_boards downloads restores_in_another_run pulses");
    for (int minute = 0; minute < minutes; ++minute) {
        const size_t turn = minute % kinds.size();
        SoakedGateway& gateway = *std::next(gateways.begin(), ptrdiff_t(turn));
        if (const QStringList violations = gateway.work(1min); !violations.isEmpty()) {
            std::puts(qPrintable(violations.join(u'\n')));
            return 1;
        }
        std::this_thread::sleep_for(500ms); // The last connection closes.
        const ProcessUsage usage = ProcessUsage::now();
        std::printf("%d %lld %lld %lld %s ", minute + 1, usage.residentKb, usage.threads, usage.descriptors,
                    kinds[turn].name.c_str());
        gateway.printCounts();
        std::fflush(stdout);
    }
}
