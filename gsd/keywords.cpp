// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/keywords.h"

#include <cstring>
#include <string>
#include <unordered_map>

#include "text/near_name.h"

namespace pb::gsd {
namespace {

constexpr std::string_view unusedKeywords =
    "gsd_revision protocol_ident fms_supp redundancy repeater_ctrl_sig 24v_pins 24v implementation_type bitmap_diag "
    "bitmap_sf "
    "revision_number auto_baud_supp diag_update_delay endprmtext slotdefinition endslotdefinition unit_diag_area_end "
    "x_unit_diag_area_end c1_read_write_required c2_read_write_required c2_response_timeout c2_max_count_channels "
    "max_initiate_pdu_length extra_alarm_sap_supp dpv1_data_types check_cfg_mode publisher_supp subscriber_supp "
    "prm_block_structure_supp prm_block_structure_req prmcmd_supp slave_redundancy_supp slave_max_switch_over_time "
    "isochron_mode_supp isochron_mode_required tbase_dp tdp_min tdp_max tbase_io ti_min to_min t_pll_w_max "
    "time_sync_supp "
    "dxb_max_link_count dxb_max_data_length dxb_subscribertable_block_location x_prm_sap_supp x_max_user_prm_data_len "
    "jokerblock_supp jokerblock_type jokerblock_slot jokerblock_location end_jokerblock_type firmware_download_supp "
    "version_firmware_download end_version_firmware_download version_name physical_interface end_physical_interface "
    "data_area_end related_cfg_identifier consistency publisher_allowed "
    "dp_master_allowed f_paramdesccrc f_io_structuredesccrc f_io_structuredescversion max_ipar_size "
    "subsys_dir_index subsys_module_dir_index max_switch_over_time automation_class "
    "download_supp upload_supp act_para_brct_supp act_param_supp max_mps_length max_lsdu_ms max_lsdu_mm "
    "min_poll_timeout "
    "las_len max_slaves_supp max_master_input_len max_master_output_len max_master_data_len dpv1_master "
    "dpv1_conformance_class c1_master_read_write_supp master_dpv1_alarm_supp master_diagnostic_alarm_supp "
    "master_process_alarm_supp master_pull_plug_alarm_supp master_status_alarm_supp master_update_alarm_supp "
    "master_manufacturer_specific_alarm_supp master_extra_alarm_sap_supp master_alarm_sequence_mode "
    "master_alarm_type_mode_supp x_master_prm_sap_supp dxb_master_supp isochron_mode_synchronised "
    "master_sync_mode_supp master_freeze_mode_supp master_fail_safe_supp 31.25_supp maxtsdr_31.25";

/// Looked up once for every line of every file, so it reads only the ends of the word.
struct KeywordHash {
    using is_transparent = void;

    size_t operator()(std::string_view word) const {
        quint32 head = 0;
        quint32 tail = 0;
        if (word.size() >= 4) {
            std::memcpy(&head, word.data(), 4);
            std::memcpy(&tail, word.data() + word.size() - 4, 4);
        }
        return (size_t(head) * 31 + tail) * 31 + word.size();
    }
};

using KeywordTable = std::unordered_map<std::string, Keyword, KeywordHash, std::equal_to<>>;

void addStationKeywords(KeywordTable& table) {
    for (const auto& [name, member] : {std::pair{"vendor_name", &Device::vendor},
                                       {"model_name", &Device::model},
                                       {"revision", &Device::revision},
                                       {"ordernumber", &Device::orderNumber},
                                       {"hardware_release", &Device::hardwareRelease},
                                       {"software_release", &Device::softwareRelease},
                                       {"bitmap_device", &Device::bitmap}})
        table[name] = {.statement = Statement::Text, .text = member, .cosmetic = true};
    for (const auto& [name, member] : {std::pair{"modular_station", &Device::modular},
                                       {"fixpresetmodules", &Device::fixPresetModules},
                                       {"sync_mode_supp", &Device::syncSupported},
                                       {"freeze_mode_supp", &Device::freezeSupported},
                                       {"fail_safe", &Device::failSafe},
                                       {"fail_safe_required", &Device::failSafeRequired},
                                       {"wd_base_1ms_supp", &Device::watchdog1msSupported},
                                       {"dpv1_slave", &Device::dpv1},
                                       {"alarm_type_mode_supp", &Device::alarmTypeMode}})
        table[name] = {.statement = Statement::Flag, .flag = member};
    for (const auto& [name, member] : {std::pair{"set_slave_add_supp", &Device::setAddressSupported},
                                       {"c1_read_write_supp", &Device::class1ReadWrite},
                                       {"c2_read_write_supp", &Device::class2ReadWrite},
                                       {"ident_maintenance_supp", &Device::identMaintenance}})
        table[name] = {.statement = Statement::Flag, .flag = member, .cosmetic = true};
    for (const auto& [name, member] : {std::pair{"ident_number", &Device::ident},
                                       {"modul_offset", &Device::moduleOffset},
                                       {"alarm_sequence_mode_count", &Device::alarmSequenceCount}})
        table[name] = {.statement = Statement::Number, .number = member};
    for (const auto& [name, member] : {std::pair{"station_type", &Device::stationType},
                                       {"min_slave_intervall", &Device::minSlaveInterval100us},
                                       {"min_slave_interval", &Device::minSlaveInterval100us},
                                       {"max_module", &Device::maxModules},
                                       {"max_input_len", &Device::maxInputBytes},
                                       {"max_output_len", &Device::maxOutputBytes},
                                       {"max_data_len", &Device::maxDataBytes},
                                       {"max_user_prm_data_len", &Device::maxUserPrmBytes},
                                       {"max_diag_data_len", &Device::maxDiagBytes},
                                       {"c1_max_data_len", &Device::class1MaxBytes},
                                       {"c2_max_data_len", &Device::class2MaxBytes},
                                       {"c1_response_timeout", &Device::class1Timeout10ms}})
        table[name] = {.statement = Statement::Number, .number = member, .cosmetic = true};
    for (int i = 0; i < rateCount; ++i) {
        const std::string rate = rateChoices()[i].key.toLower().remove(u'k').toStdString();
        table[rate + "_supp"] = {.statement = Statement::RateSupported, .variant = i, .cosmetic = true};
        table["maxtsdr_" + rate] = {.statement = Statement::MaxTsdr, .variant = i, .cosmetic = true};
        for (const char* prefix : {"trdy_", "tqui_", "tset_", "tsdi_", "transmission_delay_", "reaction_delay_"})
            table[prefix + rate] = table[prefix + std::string("31.25")] = {};
    }
    int kind = 0;
    for (const std::string alarm :
         {"update", "status", "manufacturer_specific", "diagnostic", "process", "pull_plug"}) {
        table[alarm + "_alarm_supp"] = {Statement::AlarmSupported, kind};
        table[alarm + "_alarm_required"] = {Statement::AlarmRequired, kind++};
    }
}

void addBlockKeywords(KeywordTable& table) {
    using enum Statement;
    table.insert({{"user_prm_data", {OldPrm}},
                  {"user_prm_data_len", {OldPrmLength}},
                  {"ext_user_prm_data_const", {PrmConstant}},
                  {"ext_user_prm_data_ref", {PrmReference}},
                  {"ext_module_prm_data_len", {PrmLength}},
                  {"f_ext_user_prm_data_const", {PrmConstant, 1}},
                  {"f_ext_user_prm_data_ref", {PrmReference, 1}},
                  {"f_ext_module_prm_data_len", {PrmLength, 1}},
                  {"x_ext_user_prm_data_const", {SecondPrmString}},
                  {"x_ext_user_prm_data_ref", {SecondPrmString}},
                  {"x_ext_module_prm_data_len", {SecondPrmString}},
                  {"endextuserprmdata", {EndDefinition}},
                  {"module", {Module}},
                  {"endmodule", {EndModule}},
                  {"preset", {Preset}},
                  {"endunitdiagtype", {EndDiagType}}});
    const auto cosmetic = [&](const std::string& name, Statement statement, int variant = 0) {
        table[name] = {.statement = statement, .variant = variant, .cosmetic = true};
    };
    // A malformed definition spoils only the blocks that refer to it, and is reported there.
    for (const auto& [name, statement] : {std::pair{"slave_family", Family},
                                          {"prmtext", TextList},
                                          {"text", ValueText},
                                          {"extuserprmdata", Definition},
                                          {"bit", BitType},
                                          {"bitarea", BitType},
                                          {"prm_text_ref", TextReference},
                                          {"changeable", Changeable},
                                          {"visible", Visible},
                                          {"info_text", Info},
                                          {"slot", Slot},
                                          {"data_area_beg", AreaBegin},
                                          {"area_name", AreaName},
                                          {"io_direction", AreaDirection},
                                          {"length", AreaLength},
                                          {"data_type", AreaType},
                                          {"unitdiagtype", DiagType},
                                          {"channel_diag", Channel},
                                          {"channel_diag_help", ChannelHelp}})
        cosmetic(name, statement);
    for (const int bits : {8, 16, 32}) {
        cosmetic("unsigned" + std::to_string(bits), IntegerType, bits);
        cosmetic("signed" + std::to_string(bits), IntegerType, -bits);
    }
    for (const std::string prefix : {"", "x_"}) {
        for (const auto& [name, value] :
             {std::pair{"unit_diag_bit", 1}, {"unit_diag_not_bit", 0}, {"unit_diag_!bit", 0}}) {
            cosmetic(prefix + name, DiagBit, value);
            cosmetic(prefix + name + "_help", DiagBitHelp, value);
        }
        cosmetic(prefix + "unit_diag_area", DiagArea);
        cosmetic(prefix + "value", DiagValue);
        cosmetic(prefix + "value_help", DiagValueHelp);
    }
}

const KeywordTable& keywordTable() {
    static const KeywordTable table = [] {
        KeywordTable all(1024);
        for (const QByteArray& name : QByteArray(unusedKeywords.data(), unusedKeywords.size()).split(' '))
            all[name.toStdString()] = {};
        addStationKeywords(all);
        addBlockKeywords(all);
        return all;
    }();
    return table;
}

} // namespace

const Keyword* findKeyword(std::string_view lowerCase) {
    const auto found = keywordTable().find(lowerCase);
    return found == keywordTable().end() ? nullptr : &found->second;
}

bool resemblesKeyword(std::string_view lowerCase) {
    const int slips = lowerCase.size() < 12 ? 1 : 2;
    const QString word = QString::fromLatin1(lowerCase.data(), qsizetype(lowerCase.size()));
    return std::ranges::any_of(keywordTable(), [&](const auto& entry) {
        const auto& [name, keyword] = entry;
        return keyword.statement != Statement::Unused && !keyword.cosmetic &&
               std::abs(std::ssize(name) - word.size()) <= slips &&
               editDistance(word, QString::fromStdString(name)) <= slips;
    });
}

} // namespace pb::gsd
