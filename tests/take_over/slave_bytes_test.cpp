// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"
#include "take_over/generic.h"
#include "take_over/review.h"
#include "tests/support/checks.h"

#include <random>

namespace pb::test {
namespace {

testing::AssertionResult compilesTo(const project::Slave& slave, const take_over::SlaveBytes& wanted) {
    const project::Project reopened = project::parseProject(toXml(project::Project{.slaves = {slave}}), {});
    const board::PlacedSlave got = board::configure(reopened)->slaves.at(0);
    if (got.setPrm == wanted.setPrm && got.chkCfg == wanted.chkCfg)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << qPrintable(slave.gsd.file->fileName + u": "_s + toHex(got.setPrm) +
                                                     u" for "_s + toHex(wanted.setPrm));
}

} // namespace

TEST(SlaveBytes, AGenericSlaveRunsAndKeepsBytesAndSignalsWhenItGetsItsGsd) {
    take_over::SlaveBytes bytes = take_over::bytesOf(*simulator::demoProject().slaveAt(3), {});
    bytes.setPrm[project::StationStatusByte] = 0x88;
    project::Project project{.slaves = {slaveFromBytes(bytes, {})}};
    ASSERT_TRUE(take_over::isGeneric(project.slaves[0]) && compilesTo(project.slaves[0], bytes));
    ASSERT_TRUE(take_over::placeSignal(project.slaves[0], {.name = u"Level"_s, .byteOffset = 2}));
    for (const simulator::Plant& plant : {simulator::demoPlant(), simulator::plantOf(project)})
        EXPECT_EQ(errorOf([&] { Rig(project, quickProfile(), plant).commission(); }), QString());

    EXPECT_TRUE(refuses([&] { take_over::giveGsd(project, 0, exampleDevice(4)); }, "do not fit"));
    EXPECT_TRUE(take_over::giveGsd(project, 0, exampleDevice(1)).isEmpty());
    EXPECT_TRUE(!take_over::isGeneric(project.slaves[0]) && compilesTo(project.slaves[0], bytes));
    const auto named = board::configure(project);
    EXPECT_EQ(named->signalsOf(named->slaves[0]).at(0).offset, 2);
}

TEST(SlaveBytes, DifferencesAreShownAndDroppedAndTwinsOffered) {
    const auto file = deviceWith(
        "Modular_Station=1\nSync_Mode_supp=1\nExtUserPrmData=1 \"Filter\"\nBitArea(0-3) 1 1-5\nEndExtUserPrmData\n"
        "Module=\"A\" 0x10\nExt_User_Prm_Data_Ref(0)=1\nEndModule\nModule=\"B\" 0x20\nEndModule\nModule=\"C\" "
        "0x20\nEndModule");
    const take_over::SlaveBytes bytes{3, hex("88 64 0A 0B 1234 00 89"), hex("10 20")};
    project::Slave slave = slaveFromBytes(bytes, {file});
    ASSERT_TRUE(compilesTo(slave, bytes));
    const gsd::Parameter filter = findParameter(slave.device(), slave.blockAt(0), u"Filter"_s);
    EXPECT_EQ(filter.valueIn(slave.valuesAt(0)), 9);
    slave.slots[1].watched.emplace();
    const auto proposals = take_over::proposalsFor(slave, {});
    const QString shown = toPlainText(proposalTable(proposals));
    for (const char* part :
         {"Station_Status stays at 88", "Send A8", "stays at 64 0A", "byte 0, stays at 89", "Call it \"C\""})
        EXPECT_TRUE(says(shown, part));
    filter.set(slave.valuesAt(0), 2);
    EXPECT_EQ(slave.bytesAt(0), hex("82"));
    for (const take_over::Proposal& proposal : proposals)
        proposal.apply(slave);
    EXPECT_TRUE(!slave.keepsBits() && slave.moduleAt(1).name == u"C");
    EXPECT_EQ(slave.slots[1].watched.size(), 1U);
}

TEST(SlaveBytes, EveryRunningSlaveComesBack) {
    SKIP_WITHOUT_CORPUS();
    const gsd::Catalog catalog = gsd::scanCatalog({{corpusPath(u"gsd"_s)}});
    const auto slaves = readJsonLines(corpusPath(u"running-slaves.jsonl"_s));
    ASSERT_EQ(slaves.size(), 29U);
    for (const QJsonObject& running : slaves) {
        const take_over::SlaveBytes bytes{3, parseHex(running[u"set_prm"].toString()),
                                          parseHex(running[u"chk_cfg"].toString())};
        const project::Slave slave = slaveFromBytes(bytes, take_over::filesWithIdent(catalog, bytes.ident()));
        EXPECT_TRUE(compilesTo(slave, bytes));
        EXPECT_EQ(take_over::isGeneric(slave), bytes.ident() == 0x06CA) << qPrintable(toHex(bytes.setPrm));
    }
}

TEST(SlaveBytes, EveryCorpusDeviceComesBackWithSeededModulesAndValues) {
    SKIP_WITHOUT_CORPUS();
    std::mt19937 random(13);
    int named = 0;
    for (const gsd::CatalogEntry& entry : gsd::scanCatalog({{corpusPath(u"gsd"_s)}})) {
        if (entry.kind != gsd::CatalogEntry::Kind::Slave)
            continue;
        const auto file = gsd::loadDeviceFile(entry.path);
        project::Slave slave = project::makeSlave(file, 3);
        for (int i = 0; i < 4 && file->device.modular; ++i)
            errorOf([&] { insertModule(slave, int(slave.slots.size()), int(random() % file->device.modules.size())); });
        for (int position = -1; position < std::ssize(slave.slots); ++position)
            for (const gsd::Parameter& parameter : parametersOf(slave.device(), slave.blockAt(position)))
                errorOf([&] { parameter.set(slave.valuesAt(position), qint64(random() % 4)); });
        const take_over::SlaveBytes bytes = take_over::bytesOf(slave, {});
        const auto isSound = [&](const project::Slot& slot) {
            return file->device.modules[slot.module].defect.isEmpty();
        };
        if (bytes.chkCfg.empty() || std::max(bytes.setPrm.size(), bytes.chkCfg.size()) > 244 ||
            !std::ranges::all_of(slave.slots, isSound))
            continue;
        const project::Slave taken = slaveFromBytes(bytes, {file});
        EXPECT_TRUE(compilesTo(taken, bytes));
        EXPECT_FALSE(take_over::isGeneric(taken)) << qPrintable(entry.path);
        ++named;
    }
    EXPECT_GT(named, 250);
}

} // namespace pb::test
