<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells publishers from distributors in 210, and a publication date from a copyright date. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:variable name="role-words" static="yes" select="$pattern-of-distributor-role"/>
  <xsl:variable name="role-before" static="yes" select="'^(\[?)' || $pattern-of-distributor-before || '(?:\s*:\s*|\s+)([^\]\s])'"/>
  <xsl:variable name="role-in-brackets" static="yes" select="'\s*[\[(](?:' || $role-words || '|' || $pattern-of-distributor-before || ')[\])]\s*'"/>
  <xsl:variable name="role-after" static="yes" select="'(?:,\s*' || $role-words || '|\s(?:diff|distrib)\.)(\]?)$'"/>
  <xsl:variable name="role-among-others" static="yes" select="'[\[(,]\s*' || $role-words || '\s*[\]),]|\set\s' || $role-words || '[\])]'"/>
  <xsl:variable name="mentions-role" static="yes" select="$pattern-of-distributor-before || '|' || $role-words"/>
  <xsl:variable name="trailing-protection" static="yes" select="
      '([\d\]])\s+[\[(]?((?:' || $pattern-of-copyright || '|' || $pattern-of-phonogram || ')\s*\d{4})[\])]?\.?$'"/>

  <!-- Sorts $a $b $c $d by function, a place staying with the names that follow it. -->
  <xsl:function name="cw:sorted-elements" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="function" as="xs:string"/>
    <xsl:variable name="present" as="xs:string*" select="$subfields ! cw:code(.)"/>
    <xsl:variable name="names" as="xs:integer*" select="index-of($present, 'c')"/>
    <xsl:variable name="distributors" as="xs:integer*" select="
        for $index in $names return $index[cw:is-distributor(substring($subfields[$index], 2), $index eq $names[1])]"/>
    <xsl:variable name="has-publisher" as="xs:boolean" select="empty($distributors) or exists($names[not(. = $distributors)])"/>
    <xsl:variable name="new-places" as="xs:integer*" select="
        for $index in index-of($present, 'a') return $index[not($present[$index - 1] = ('a', 'b'))]"/>
    <xsl:for-each-group select="1 to count($subfields)" group-starting-with=".[. = $new-places]">
      <xsl:variable name="distributes" as="xs:boolean" select="current-group() = $distributors"/>
      <xsl:variable name="publishes" as="xs:boolean" select="not($distributes) or current-group()[not(. = $distributors)] = $names"/>
      <xsl:for-each select="current-group()">
        <xsl:variable name="index" as="xs:integer" select="."/>
        <xsl:variable name="subfield" as="xs:string" select="$subfields[$index]"/>
        <xsl:variable name="text" as="xs:string" select="substring($subfield, 2)"/>
        <xsl:choose>
          <xsl:when test="$index = $distributors">
            <xsl:sequence select="
                '2c' || cw:without-role($text), '?imprint-role-doubtful'[not($has-publisher) or cw:may-be-a-name($text)]"/>
          </xsl:when>
          <xsl:when test="$present[$index] eq 'c'">
            <xsl:sequence select="$function || $subfield, '?imprint-role-doubtful'[cw:may-distribute($text)]"/>
          </xsl:when>
          <xsl:when test="$present[$index] eq 'd'">
            <!-- The field's only date is that of publication, even when it stands after the distributor. -->
            <xsl:variable name="is-distributed" as="xs:boolean" select="
                not($has-publisher) or ($names[. lt $index][last()] = $distributors and index-of($present, 'd') &lt; $index)"/>
            <xsl:sequence select="cw:date-elements($text, if ($is-distributed) then '2' else $function)"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="($function[$publishes], '2'[$distributes]) ! (. || $subfield)"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:is-distributor" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:sequence select="
        matches($name, $mentions-role, 'i') and not(contains($name, ' : '))
        and not($is-first and cw:may-be-a-name($name))
        and (matches($name, $role-before, 'i') or matches($name, $role-in-brackets, 'i')
             or (matches($name, $role-after) and not(matches($name, '[\[(][^\[(]*,[^,]*$'))))"/>
  </xsl:function>

  <!-- "Diffusion du livre" may be a firm's name; "diff. Picard" and "Distributed by" cannot. -->
  <xsl:function name="cw:may-be-a-name" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches($name, '^\p{Lu}\p{L}+\s') and cw:is-word(substring-before($name, ' '), 'distributor-before')"/>
  </xsl:function>

  <xsl:function name="cw:may-distribute" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches($name, $mentions-role, 'i') and (cw:may-be-a-name($name) or matches($name, $role-among-others, 'i'))"/>
  </xsl:function>

  <xsl:function name="cw:without-role" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="bare" as="xs:string" select="
        if (matches($name, $role-in-brackets, 'i')) then replace($name, $role-in-brackets, ' ', 'i') => replace('\s\]$', ']')
        else if (matches($name, $role-before, 'i')) then replace($name, $role-before, '$1$2', 'i')
        else replace($name, $role-after, '$1')"/>
    <xsl:sequence select="(normalize-space($bare)[. ne ''], $name)[1]"/>
  </xsl:function>

  <!-- "DL 2012, cop. 2011" is two dates. What is neither a protection nor a distribution date stays together. -->
  <xsl:function name="cw:date-elements" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="function" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="cw:is-plain-date($text)">
        <xsl:sequence select="$function || 'd' || $text"/>
      </xsl:when>
      <xsl:when test="matches($text, '\[[^\]]*,[^\]]*\]') and not(matches($text, '^\[[^\[\]]*\],'))">
        <xsl:sequence select="$function || 'd' || $text, '?imprint-date-doubtful'"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="parts" as="xs:string*" select="tokenize(replace($text, $trailing-protection, '$1, $2', 'i'), '\s*[,;]\s*')[. ne '']"/>
        <xsl:variable name="protection" as="xs:string*" select="$parts[exists(cw:protection-date(.))][contains(., '[') eq contains(., ']')]"/>
        <xsl:variable name="distribution" as="xs:string*" select="$parts[matches(., $role-before, 'i')]"/>
        <xsl:variable name="rest" as="xs:string" select="
            if (empty(($protection, $distribution))) then $text else string-join($parts[not(. = ($protection, $distribution))], ', ')"/>
        <xsl:sequence select="
            ($function || 'd' || $rest)[$rest ne ''],
            $distribution ! ('2d' || cw:without-role(.)),
            $protection ! ('4d' || string-join(cw:protection-date(.), ' ')),
            '?imprint-date-doubtful'[($rest ne '' and not(cw:is-plain-date($rest))) or exists($protection[contains(., '-')])]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A year, a day or a range, perhaps bracketed, incomplete or of legal deposit. -->
  <xsl:function name="cw:is-plain-date" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '^\[?(DL ?)?[\[?\-]*\d[\dXx.?\-/\[\] ]*(\(DL\)\])?$')"/>
  </xsl:function>

</xsl:stylesheet>
