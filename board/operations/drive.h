// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "devices/drive_parameter.h"
#include "devices/drive_vendor.h"

namespace pb::board {

/// A text that the parameter's format cannot hold. Nothing was sent.
class UnfitValue : public Error {
public:
    using Error::Error;
};

/// A way to a drive's parameters. The drive's refusal is a result. A failure to get its answer is an Error.
class DriveAccess {
public:
    DriveAccess(const DriveAccess&) = delete;
    DriveAccess& operator=(const DriveAccess&) = delete;
    virtual ~DriveAccess() = default;

    /// One value for each address.
    virtual std::vector<devices::ParameterValue> read(std::span<const devices::ParameterAddress> addresses) = 0;
    devices::ParameterValue readOne(const devices::ParameterAddress& address);
    /// Reads the parameter to learn its format, changes it once, and returns it as it then reads.
    devices::ParameterValue change(const devices::ParameterAddress& address, const QString& text);

    virtual bool offersDescriptions() const = 0;
    /// For questions and events: "drive object 1", or "PKW".
    virtual QString way() const = 0;

    Board& board() const { return m_board; }

    const devices::DriveVendor& vendor() const { return m_vendor; }

protected:
    DriveAccess(Board& board, int address, const devices::DriveVendor& vendor)
        : m_board(board), m_address(address), m_vendor(vendor) {}

    /// `value` is the parameter as it was read, with its new elements.
    virtual devices::ParameterValue write(const devices::ParameterAddress& address,
                                          const devices::ParameterValue& value) = 0;

    Board& m_board;
    const int m_address;
    const devices::DriveVendor& m_vendor;
};

/// What the user says of the way to record 47. Anything else comes from the slave's GSD and vendor.
struct RecordRoute {
    std::optional<int> object;
    std::optional<int> slot; ///< Unless given, the first of 0 to 2 that has the record.
    std::optional<int> dpv1Class;
};

Fields fieldsOf(RecordRoute& route);

/// `slave` may be null.
std::unique_ptr<DriveAccess> recordAccess(Board& board, int address, const project::Slave* slave,
                                          const RecordRoute& route = {});
/// As way() will say, for a question that comes before any request.
QString recordWay(const project::Slave* slave, const RecordRoute& route);

} // namespace pb::board
