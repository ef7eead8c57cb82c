<?xml version="1.0" encoding="UTF-8"?>
<!-- Field 040, from every 801 and the language of cataloguing. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:cataloguing-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="sources" as="element()*" select="$record/f801"/>
    <xsl:variable name="language" as="xs:string?" select="
        $record/f100[1] ! $codes('languages:given>code')(substring(cw:general-data(.), if ($is-authority) then 10 else 23, 3))"/>
    <!-- Each agency after its function. A blank function is read as original cataloguing. -->
    <xsl:variable name="agencies" as="xs:string*" select="
        $sources ! concat(translate(substring(., 2, 1), ' |', '00'), normalize-space(cw:first(., 'b')))[string-length() gt 1]"/>
    <xsl:variable name="rules" as="xs:string*" select="
        $sources[contains(., '&#9;g')] ! (if (contains(substring-after(., '&#9;g'), '&#9;g')) then cw:values(cw:subfields(.), 'g') else cw:first(., 'g')),
        if ($is-authority) then $record/f152 ! cw:first(., 'a') else ()"/>
    <xsl:variable name="thesaurus" as="xs:string?" select="
        if ($is-authority) then $record/f152[1] ! $codes('authority-thesauri:unimarc>source')(lower-case(cw:first(., 'b'))) else ()"/>
    <xsl:variable name="details" as="xs:string" select="
        string-join($sources ! translate(replace(substring(., 3), '\t[^ac2][^\t]*', ''), '&#9;', '$')[.], ' ; ')"/>
    <xsl:sequence select="
        cw:cataloguing-source($language, $agencies, $rules, $thesaurus),
        if ($details) then cw:finding('source-details-dropped', '801', '040', $details, '') else ()"/>
  </xsl:function>

  <!-- 040 has one original and one transcribing agency; the issuing agency stands in for the latter. The others modified the record. -->
  <xsl:function name="cw:cataloguing-source" as="xs:string?">
    <xsl:param name="language" as="xs:string?"/>
    <xsl:param name="agencies" as="xs:string*"/>
    <xsl:param name="rules" as="xs:string*"/>
    <xsl:param name="thesaurus" as="xs:string?"/>
    <xsl:variable name="original" as="xs:string" select="substring($agencies[starts-with(., '0')][1], 2)"/>
    <xsl:variable name="transcribing" as="xs:string" select="
        substring(($agencies[starts-with(., '1')], $agencies[starts-with(., '3')])[1], 2)"/>
    <xsl:variable name="modifying" as="xs:string" select="
        string-join(distinct-values(
          $agencies[starts-with(., '2') or (substring(., 2) ne $original and substring(., 2) ne $transcribing)] ! concat('&#9;d', substring(., 2))))"/>
    <xsl:variable name="conventions" as="xs:string" select="
        string-join(distinct-values($rules ! normalize-space()[.] ! concat('&#9;e', ($codes('conventions:unimarc>marc21')(lower-case(.)), .)[1])))"/>
    <!-- Leader/18 says AACR 2, unless punctuation is omitted. -->
    <xsl:variable name="subfields" as="xs:string" select="
        concat(
          if ($original) then '&#9;a' else '', $original, if ($language) then '&#9;b' else '', $language,
          if ($conventions eq '&#9;eaacr' and $punctuates and not($is-authority)) then '' else $conventions,
          if ($transcribing) then '&#9;c' else '', $transcribing, $modifying, if ($thesaurus) then '&#9;f' else '', $thesaurus)"/>
    <xsl:sequence select="if ($subfields) then concat('040   ', $subfields) else ()"/>
  </xsl:function>

  <!-- The record's number at the agency goes to 035, unless it is the 001. -->
  <xsl:function name="rule:originating-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="number" as="xs:string" select="if (contains($field, '&#9;h')) then normalize-space(cw:first($field, 'h')) else ''"/>
    <xsl:variable name="others" as="xs:string*" select="$subfields[not(contains('acg2', substring(., 1, 1)))]"/>
    <xsl:sequence select="
        if ($number eq '' or $number = $field/../f001) then ()
        else if (starts-with($number, 'FRBNF')) then ('035   &#9;a(FrPBN)' || $number)[not($number = $field/../f035 ! cw:first(., 'a'))]
        else concat('035   &#9;a', normalize-space(cw:first($field, 'b'))[. and not(starts-with($number, '('))] ! concat('(', ., ')'), $number),
        if (starts-with($others[1], 'b') and (empty($others[2]) or (starts-with($others[2], 'h') and empty($others[3])))) then ()
        else cw:unplaced($field, $plan, $others[not(contains('bh', cw:code(.)) and substring(., 2) eq cw:first($field, cw:code(.)))])"/>
  </xsl:function>

  <!-- The rules and a known subject system are in 040 and 008 already. -->
  <xsl:function name="rule:authority-rules" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:unplaced($field, $plan, $subfields[
          not(starts-with(., 'a') or starts-with(., 'b') and map:contains($codes('authority-thesauri:unimarc>fixed'), lower-case(substring(., 2))))])"/>
  </xsl:function>

</xsl:stylesheet>
