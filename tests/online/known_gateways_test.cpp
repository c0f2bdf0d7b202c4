// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/known_gateways.h"
#include "tests/support/checks.h"
#include "text/files.h"

namespace pb::test {

TEST(KnownGateways, Version1OpensWhole) {
    const online::KnownGateways gateways = online::GatewayStore(sourcePath("tests/samples/gateways-v1.xml")).list();
    EXPECT_EQ(gateways.at(0).shownName(), u"Line 2"_s);
    EXPECT_EQ(gateways.at(0).downloaded.toSecsSinceEpoch(), 1773309600);
    EXPECT_EQ(gateways.at(0).project + u'|' + gateways.at(0).firmware, u"Bottling|2.1"_s);
}

TEST(KnownGateways, ANameStaysWithItsBoardAndNotWithTheAddress) {
    const QTemporaryDir folder;
    const online::GatewayStore store(folder.filePath(u"list.xml"_s));
    const transport::TcpSettings first{u"127.0.0.1"_s, 1502, 1}, second{u"127.0.0.1"_s, 2502, 1};
    const auto nothing = [](online::KnownGateway&) {};
    store.rename({.host = first.host, .port = first.port}, u"Line 2"_s);
    store.noteMeeting(first, u"A"_s, nothing);
    store.noteMeeting(first, u"B"_s, nothing);
    store.noteMeeting(second, u"A"_s, nothing);
    EXPECT_EQ(store.list().size(), 2);
    EXPECT_TRUE(gatewayNamed(store.list(), u"line 2"_s).isAt(second));
    EXPECT_TRUE(refuses([&] { store.rename(store.list().at(1), u"LINE 2"_s); }, "has this name already"));
}

TEST(KnownGateways, ANewerListIsLeftAlone) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"list.xml"_s);
    const QByteArray newer = "<pbstudio-gateways version=\"2\"/>";
    saveFile(path, newer);
    EXPECT_FALSE(errorOf([&] { online::GatewayStore(path).rename({.host = u"127.0.0.1"_s}, u"A"_s); }).isEmpty());
    EXPECT_EQ(readFile(path, mebibyte), newer);
}

} // namespace pb::test
