<?xml version="1.0" encoding="UTF-8"?>
<!-- The leader, the PPN and the dates of the record. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <xsl:function name="rule:sudoc-leader" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="type" as="xs:string" select="normalize-space(cw:first($record/f008[1], 'a'))"/>
    <xsl:variable name="created" as="xs:string?" select="cw:sudoc-system-date($record/f004[1])"/>
    <xsl:variable name="changed" as="xs:string?" select="cw:sudoc-system-date($record/f005[1])"/>
    <xsl:variable name="serial-type" as="xs:string" select="cw:first($record/f110[1], 'a')"/>
    <xsl:variable name="known" as="xs:string*" select="
        if ($is-authority)
        then (cw:sudoc-entity-of-heading($record), $codes('sudoc-authority-types:sudoc>unimarc')(substring($type, 1, 3)))[1]
        else ($codes('sudoc-document-types:sudoc>unimarc')(substring($type, 1, 1)), $codes('sudoc-levels:sudoc>unimarc')(substring($type, 2, 1)))"/>
    <xsl:variable name="leader" as="xs:string" select="
        '00000' || (if ($changed != $created) then 'c' else 'n')
        || (if ($is-authority) then 'x  ' || ($known, ' ')[1] || '2200000   45  '
            else cw:sudoc-leader-type($type, $serial-type) || ' 2200000   450 ')"/>
    <xsl:sequence select="
        cw:control('LDR', $leader),
        if (count($known) lt (if ($is-authority) then 1 else 2))
        then cw:finding('sudoc-type-unknown', '008$a', 'LDR', $type, normalize-space(substring($leader, 7, 4)))
        else if (not(cw:sudoc-type($leader, $serial-type) = $type)) then cw:finding('sudoc-type-reduced', '008$a', 'LDR', $type, '')
        else (),
        if (empty($record/f003)) then cw:finding('sudoc-no-ppn', '003', '001', '', '') else (),
        cw:field('801', ' 3', ('aFR', 'bAbes', 'c' || ($changed, $created, $options('today'))[1]))"/>
  </xsl:function>

  <!-- Leader/06 to /08. A type with no row is taken for a printed monograph. -->
  <xsl:function name="cw:sudoc-leader-type" as="xs:string">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="serial-type" as="xs:string"/>
    <xsl:variable name="level" as="xs:string" select="($codes('sudoc-levels:sudoc>unimarc')(substring($type, 2, 1)), 'm')[1]"/>
    <xsl:sequence select="
        ($codes('sudoc-document-types:sudoc>unimarc')(substring($type, 1, 1)), 'a')[1]
        || (if ($level eq 's' and cw:is-word($serial-type, 'sudoc-integrating-types')) then 'i' else $level)
        || (if ($level eq 'a') then '2' else '0')"/>
  </xsl:function>

  <!-- The date in RCR:DD-MM-YY, as YYYYMMDD. -->
  <xsl:function name="cw:sudoc-system-date" as="xs:string?">
    <xsl:param name="field" as="element()?"/>
    <xsl:sequence select="cw:sudoc-long-date(substring(normalize-space(substring-after($field, ':')), 1, 8))"/>
  </xsl:function>

  <xsl:function name="rule:sudoc-ppn" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="ppn" as="xs:string" select="cw:ppn($field/..)[matches(., '^\d{8}[\dX]$')] => string-join()"/>
    <xsl:sequence select="
        if ($ppn eq '' or $field/preceding-sibling::f003) then cw:finding('value-not-converted', '003', '001', cw:display($field), '')
        else (
          cw:control('001', $ppn),
          cw:control('003',
            if (starts-with($field, 'http')) then normalize-space($field)
            else 'https://www.' || (if ($is-authority) then 'idref' else 'sudoc') || '.fr/' || $ppn),
          if (cw:passes-ppn-check($ppn)) then () else cw:finding('sudoc-ppn-invalid', '003', '001', $ppn, ''))"/>
  </xsl:function>

  <xsl:function name="test:sudoc-dated" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists(cw:sudoc-system-date($field))"/>
  </xsl:function>

  <xsl:function name="rule:sudoc-last-change" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="time" as="xs:string" select="translate(substring-after(normalize-space(substring-after($field, ':')), ' '), ':', '')"/>
    <xsl:sequence select="
        cw:control('005', cw:sudoc-system-date($field) || ($time[matches(., '^\d{6}(\.\d+)?$')], '000000')[1] ! substring(. || '.000', 1, 10))"/>
  </xsl:function>

  <xsl:function name="test:sudoc-number-in-035" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$field/../f035 ! cw:first(., 'a') = cw:first($field, 'a')"/>
  </xsl:function>

</xsl:stylesheet>
