// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/step7.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(Step7, AnExportGivesBusBytesAndSymbolsInAnyEncoding) {
    const QByteArray content = readFile(sourcePath("tests/samples/step7-station.cfg"), mebibyte);
    const QString wide = QChar::ByteOrderMark + QString::fromLatin1(content).replace(u"\n"_s, u" \r\n"_s);
    for (const QByteArray& variant : {content, QByteArray("# Checked\n" + content),
                                      QByteArray(reinterpret_cast<const char*>(wide.utf16()), 2 * wide.size())}) {
        const auto configuration = board::configure(take_over::importStep7(variant, {}, {}, {}).project);
        EXPECT_TRUE(configuration->project.master.address == 2 && configuration->bus.ttr == 40000);
        // 60,000 bit times at 500 kbit/s are 120 ms.
        EXPECT_EQ(configuration->slaves.at(0).setPrm, hex("88 03 04 0B 1234 00 0102"));
        const project::Signal signal = configuration->signalsOf(configuration->slaves[0]).at(0).signal;
        EXPECT_EQ(signal.name + u'|' + signal.oldAddress + u'|' + signal.comment, u"Stirrer|Q 4.1|On, slow"_s);
    }
    EXPECT_TRUE(
        refuses([&] { take_over::importStep7(content.chopped(5), u"a"_s, {}, {}); }, "a:26: This object has no END"));
    EXPECT_TRUE(
        refuses([&] { take_over::importStep7(gsdText({}), u"a"_s, {}, {}); }, "a:1: This is not a station export"));
}

TEST(Step7, TheCorpusExportsGiveTheirBusesBytesAndSymbols) {
    SKIP_WITHOUT_CORPUS();
    int fromSiemensCatalog = 0;
    for (const gsd::Catalog& catalog : {gsd::Catalog(), gsd::scanCatalog({{corpusPath(u"gsd"_s)}})})
        for (const QJsonObject& expected : readJsonLines(corpusPath(u"step7-cfg-expected.jsonl"_s))) {
            const QString name = expected[u"file"].toString();
            SCOPED_TRACE(qPrintable(name));
            const take_over::Outcome outcome = take_over::importStep7(
                readFile(corpusPath(u"step7-cfg/"_s + name), mebibyte), name, expected[u"system"].toInt(), catalog);
            EXPECT_FALSE(allMessages(outcome.notes).contains(u"which is a guess"));
            const auto configuration = board::configure(outcome.project);
            const project::BusTiming& bus = configuration->bus;
            for (const auto& [key, value] : {std::pair{u"tslot", bus.tslot},
                                             {u"max_tsdr", bus.maxTsdr},
                                             {u"tid1", bus.tid1},
                                             {u"tid2", bus.tid2},
                                             {u"ttr", bus.ttr}})
                EXPECT_EQ(value, expected[u"bus"][QStringView(key)].toInt());
            EXPECT_EQ(outcome.project.master.address, expected[u"master"].toInt());
            EXPECT_EQ(gsd::bitsPerSecond(bus.rate), expected[u"rate"].toInt());
            for (const auto& entry : expected[u"slaves"].toArray()) {
                const QJsonValue wanted = entry;
                const int address = wanted[u"address"].toInt();
                const board::PlacedSlave* slave = configuration->slaveAt(address);
                if (!slave) {
                    EXPECT_NE(wanted[u"kind"].toString(), u"gsd"_s);
                    EXPECT_TRUE(says(allMessages(outcome.notes), qPrintable(u"Station %1 ("_s.arg(address))));
                    continue;
                }
                EXPECT_EQ(slave->inputBytes, wanted[u"input_bytes"].toInt());
                EXPECT_EQ(slave->outputBytes, wanted[u"output_bytes"].toInt());
                EXPECT_EQ(std::ssize(configuration->signalsOf(*slave)), wanted[u"symbols"].toInt());
                EXPECT_EQ(slave->watchdogMs > 0, wanted[u"watchdog"].toBool());
                if (wanted[u"kind"] != u"gsd"_s) {
                    EXPECT_TRUE(says(allMessages(outcome.notes), "were not carried over"));
                    ++fromSiemensCatalog;
                    continue;
                }
                EXPECT_EQ(toHex(ByteView(slave->setPrm).subspan(7)), wanted[u"user_prm"].toString());
                EXPECT_EQ(toHex(slave->chkCfg), wanted[u"chk_cfg"].toString());
                if (slave->modules.size() > 32) {
                    EXPECT_TRUE(says(allMessages(configuration->problems), "raise the limit in the gateway profile"));
                }
            }
        }
    EXPECT_GE(fromSiemensCatalog, 3);
}

} // namespace pb::test
