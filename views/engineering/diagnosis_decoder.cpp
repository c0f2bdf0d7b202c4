// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/diagnosis_decoder.h"

#include "gsd/pasted_telegram.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

namespace pb::views {

void showDiagnosisDecoder(QWidget* parent, const Document& document) {
    const project::Slave& slave = document.requireSlave();
    QLineEdit* bytes = lineEdit(Tr::tr("Hex bytes: the diagnosis, or a whole telegram"));
    auto* findings = new TableView(Tr::tr("Diagnosis"), Tr::tr("Paste the bytes above."));
    findings->wrapText();
    QLabel* mismatch = note();
    listen(bytes, &QLineEdit::textChanged, findings,
           [findings, mismatch, file = slave.gsd.file, configuration = document.configuration(),
            address = slave.address](const QString& text) {
               try {
                   const Bytes data = gsd::dataOfPasted(parseHex(text), gsd::Service::SlaveDiag);
                   setNote(mismatch, identMismatch(data, file->device), Tone::Warning);
                   findings->setTable(
                       gsd::findingTable(gsd::decodeDiagnosis(data, configuration->diagnosisContext(address))));
               } catch (const Error& error) {
                   findings->setTable(problemTable({error.problem()}));
               }
           });
    showDialog(parent, slave.label(), column({bytes, mismatch, findings}))->resize(760, 380);
}

} // namespace pb::views
